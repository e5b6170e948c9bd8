import { entities, type Entity, type Row } from '#shared/sync/entities'
import type { Clock } from '#shared/time/clock'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import { numberCounter, raiseCounter, readCounter, VERSION } from './counters'
import { encodeRow, entityTables, type StoredRow } from './row-codec'

export interface FeedWriter {
  /** The version of the latest change, including those of this transaction. */
  version(): number
  /** Takes a version, for a row that its feature writes itself because it has more columns. */
  stamp(): number
  /** Inserts or replaces. Each row gets a version, and the next number if its `number` is null. */
  put<E extends Entity>(entity: E, rows: readonly Row<E>[]): Promise<void>
  remove(entity: Entity, id: string): Promise<void>
}

async function stampNumbers(db: CompanyDatabase, entity: Entity, rows: StoredRow[]): Promise<void> {
  const counter = numberCounter(entity)
  const before = await readCounter(db, counter)
  let last = rows.reduce((highest, row) => Math.max(highest, Number(row.number)), before)
  for (const row of rows) row.number ??= ++last
  if (last > before) await raiseCounter(db, counter, last)
}

async function upsert(db: CompanyDatabase, entity: Entity, rows: StoredRow[]): Promise<void> {
  const { table, schema } = entities[entity]
  const columns = ['version', ...Object.keys(schema.shape)].filter((name) => name !== 'id')
  await entityTables(db)
    .insertInto(table)
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet((eb) =>
          Object.fromEntries(columns.map((name) => [name, eb.ref(`excluded.${name}`)])),
        ),
    )
    .execute()
}

/**
 * Takes the company's counter for the rest of the transaction, which makes the order of versions
 * the order of commits. `finish` saves it, and says whether anything was written.
 */
export async function lockFeed(db: CompanyDatabase, clock: Clock) {
  const start = await raiseCounter(db, VERSION, 0)
  let version = start

  const feed: FeedWriter = {
    version: () => version,
    stamp: () => ++version,

    async put(entity, rows) {
      const stored = rows.map((row) => encodeRow(entity, row, ++version))
      if ('number' in entities[entity].schema.shape) await stampNumbers(db, entity, stored)
      for (const batch of inBatches(stored)) {
        await upsert(db, entity, batch)
        // The feed has one entry for each row, so a row that comes back replaces its deletion.
        await db
          .deleteFrom('tombstones')
          .where('entity', '=', entity)
          .where(
            'id',
            'in',
            batch.map(({ id }) => id),
          )
          .execute()
      }
    },

    async remove(entity, id) {
      const { table, stream } = entities[entity]
      const removal = entityTables(db).deleteFrom(table).where('id', '=', id)
      if ((await removal.executeTakeFirst()).numDeletedRows === 0n) return
      const tombstone = { entity, id, stream, version: ++version, deletedAt: clock() }
      await db.insertInto('tombstones').values(tombstone).execute()
    },
  }

  async function finish(): Promise<boolean> {
    if (version > start) await raiseCounter(db, VERSION, version)
    return version > start
  }

  return { feed, finish }
}
