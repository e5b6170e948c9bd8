import { randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { sql, type Kysely } from 'kysely'
import { DEFAULT_MIGRATION_TABLE } from 'kysely/migration'
import { refusal } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'
import type { Engine, RawRow } from '../database/engine'
import { migrate, migrations, type Migrations } from '../database/migrate'
import type { Store } from '../database/store'
import type { AllTables } from '../database/tables'
import { batchesOf, type Backup, type Batch } from './read-backup'
import { appliedMigrations, tablesOf } from './schema'

/** The connections of a server that has just stopped take a moment to go. */
const PATIENCE = { tries: 10, pause: SECOND / 10 }

type Database = Kysely<AllTables>

interface Choices {
  readonly overwrite: boolean
  readonly known?: Migrations
}

/** A running server would finish its requests and jobs on other data than it began them with. */
async function requireSolitude(engine: Engine, connection: Database): Promise<void> {
  for (let tries = 1; !(await engine.keepOthersOut(connection)); tries++) {
    if (tries === PATIENCE.tries) throw refusal('database-in-use')
    await setTimeout(PATIENCE.pause)
  }
}

async function dropSchema(db: Database, { overwrite, known = migrations }: Choices) {
  const schema = await appliedMigrations(db, known)
  if (!schema) return
  // Whatever is worth keeping belongs to a company, and every company has an owner.
  const user = await db.selectFrom('users').select('id').limit(1).executeTakeFirst()
  if (user && !overwrite) throw refusal('database-has-data')
  for (const { table } of (await tablesOf(schema.applied)).toReversed()) {
    await sql`drop table if exists ${sql.id(table)}`.execute(db)
  }
  await sql`delete from ${sql.id(DEFAULT_MIGRATION_TABLE)}`.execute(db)
}

async function insert(db: Database, { table, columns, rows }: Batch): Promise<void> {
  const anyTable = db.withoutPlugins().$pickTables<never>().$extendTables<Record<string, RawRow>>()
  const values = rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])))
  try {
    await anyTable.insertInto(table).values(values).execute()
  } catch (error) {
    if (!(error instanceof Error)) throw error
    throw refusal('backup-rejected', { params: { table, reason: error.message } })
  }
}

async function load(db: Database, backup: Backup): Promise<number> {
  await migrate(db, backup.migrations)
  // Migrations add rows of their own, such as the server's identity.
  for (const { table } of backup.tables.toReversed()) {
    await sql`delete from ${sql.id(table)}`.execute(db)
  }
  let count = 0
  for await (const batch of batchesOf(backup)) {
    await insert(db, batch)
    count += batch.rows.length
  }
  return count
}

/**
 * Rebuilds the schema as the backup knew it, fills it and migrates it, all in one transaction.
 * Returns the number of rows. No other process can open the database until the store is closed.
 */
export function restore(store: Store, backup: Backup, choices: Choices): Promise<number> {
  return store.acrossCompanies.connection().execute(async (connection) => {
    await requireSolitude(store.engine, connection)
    return connection.transaction().execute(async (db) => {
      await dropSchema(db, choices)
      const count = await load(db, backup)
      await migrate(db, choices.known)
      // Tells each console to rebuild its cache, and to offer again what the backup lacks.
      await db.updateTable('serverIdentity').set({ epoch: randomUUID() }).execute()
      return count
    })
  })
}
