import { memoized } from '#shared/functions/memoized'
import { entities, parseRow, type Entity, type Row } from '#shared/sync/entities'
import type { RowSource } from '#shared/sync/rows'
import type { Touch } from '../changes'
import type { Database, ReadableDatabase } from '../storage/database'
import type { Projections } from './projection'

/** Rows are checked on their way in. Checking again would double the cost of reading one. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-return -- as above
const readRow = <E extends Entity>(data: string): Row<E> => JSON.parse(data)

export function createRowReader(db: ReadableDatabase) {
  const selecting = memoized((sql: string) => db.prepare<string[], string>(sql).pluck())

  /** The field comes from our own code, and is spelt out so that its index is used. */
  function find<E extends Entity>(entity: E, field: string, value: string): Row<E>[] {
    const column = field === 'id' ? 'id' : `data ->> '${field}'`
    return selecting(`select data from ${entities[entity].table} where ${column} = ?`)
      .all(value)
      .map(readRow<E>)
  }
  const source: RowSource = find

  return {
    source,
    get: <E extends Entity>(entity: E, id: string): Row<E> | undefined => find(entity, 'id', id)[0],
    find: <E extends Entity>(entity: E, field: keyof Row<E> & string, value: string) =>
      find(entity, field, value),
    /** `clauses` is whatever follows the table's name in a select. */
    select<E extends Entity>(entity: E, clauses = '', ...values: string[]): Row<E>[] {
      return selecting(`select data from ${entities[entity].table} ${clauses}`)
        .all(...values)
        .map(readRow<E>)
    },
  }
}

export function createRowWriter(db: Database, projections: Projections, touch: Touch) {
  const statementsFor = memoized((entity: Entity) => {
    const { table } = entities[entity]
    return {
      version: db.prepare<[string], number>(`select version from ${table} where id = ?`).pluck(),
      put: db.prepare(`replace into ${table} (id, version, data) values (?, ?, ?)`),
      remove: db.prepare(`delete from ${table} where id = ?`),
      clear: db.prepare(`delete from ${table}`),
    }
  })

  function put<E extends Entity>(entity: E, row: Row<E>, version: number): void {
    statementsFor(entity).put.run(row.id, version, JSON.stringify(row))
    projections[entity]?.put(row)
  }

  function remove(entity: Entity, id: string): void {
    projections[entity]?.remove(id)
    statementsFor(entity).remove.run(id)
  }

  return {
    /** Zero for a row that the server has not sent. */
    versionOf: (entity: Entity, id: string) => statementsFor(entity).version.get(id) ?? 0,
    /** A null row is a deletion. */
    write(entity: Entity, id: string, row: unknown, version: number): void {
      if (row === null) remove(entity, id)
      else put(entity, parseRow(entity, row), version)
      touch(entity)
    },
    clear(entity: Entity): void {
      statementsFor(entity).clear.run()
      projections[entity]?.clear()
      touch(entity)
    },
  }
}

export type RowReader = ReturnType<typeof createRowReader>
export type RowWriter = ReturnType<typeof createRowWriter>
