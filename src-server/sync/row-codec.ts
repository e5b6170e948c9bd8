import { z } from 'zod'
import { memoized } from '#shared/functions/memoized'
import { entities, parseRow, type Entity, type Row } from '#shared/sync/entities'
import type { CompanyDatabase } from '../database/company-scope'
import { prepared, type Slots } from '../database/prepared'

type Columns = Record<string, string | number | null>
export type StoredRow = Columns & { id: string; version: number }

/** The version of a row that shares a table with synced ones, and is not one of them. */
export const OFF_FEED = 0

/** For code that serves every entity alike, and so names its table at run time. */
export function entityTables(db: CompanyDatabase) {
  return db.$pickTables<never>().$extendTables<Record<string, StoredRow>>()
}

function toColumn(value: unknown): string | number | null {
  if (value === null || typeof value === 'string' || typeof value === 'number') return value
  return typeof value === 'boolean' ? Number(value) : JSON.stringify(value)
}

function readerFor(schema: unknown): (value: unknown) => unknown {
  if (schema instanceof z.ZodNullable) {
    const read = readerFor(schema.unwrap())
    return (value) => (value === null ? null : read(value))
  }
  if (schema instanceof z.ZodBoolean) return (value) => value === 1
  const isJson = schema instanceof z.ZodArray || schema instanceof z.ZodObject
  return isJson ? (value): unknown => JSON.parse(String(value)) : (value) => value
}

const readersOf = memoized((entity: Entity) =>
  Object.entries(entities[entity].schema.shape).map(([field, schema]) => ({
    field,
    read: readerFor(schema),
  })),
)

export function encodeRow(entity: Entity, row: Row<Entity>, version: number): StoredRow {
  const stored: StoredRow = { id: row.id, version }
  for (const field in entities[entity].schema.shape)
    stored[field] = toColumn(Reflect.get(row, field))
  return stored
}

export function decodeRow<E extends Entity>(entity: E, stored: object): Row<E> {
  const row: Record<string, unknown> = {}
  for (const { field, read } of readersOf(entity)) row[field] = read(Reflect.get(stored, field))
  return parseRow(entity, row)
}

const lookUp = memoized((table: string) =>
  memoized((field: string) =>
    prepared((db, slot: Slots<{ value: string | number }>) =>
      entityTables(db).selectFrom(table).selectAll().where(field, '=', slot('value')),
    ),
  ),
)

/** The rows whose field has one of the values. */
export async function findRows<E extends Entity>(
  db: CompanyDatabase,
  entity: E,
  field: string,
  values: readonly (string | number)[],
): Promise<Row<E>[]> {
  const { table } = entities[entity]
  const [value] = values
  if (value === undefined) return []
  const stored = await (values.length === 1
    ? lookUp(table)(field)(db, { value })
    : entityTables(db).selectFrom(table).selectAll().where(field, 'in', values).execute())
  return stored.filter(({ version }) => version !== OFF_FEED).map((row) => decodeRow(entity, row))
}

export async function findRow<E extends Entity>(db: CompanyDatabase, entity: E, id: string) {
  return (await findRows(db, entity, 'id', [id])).at(0)
}
