import Sqlite from 'better-sqlite3'
import { CamelCasePlugin, Kysely, sql, SqliteDialect } from 'kysely'
import { DEFAULT_MIGRATION_TABLE } from 'kysely/migration'
import { refusal } from '#shared/problems/problem'
import { migrate, type Migrations } from '../database/migrate'
import type { AllTables } from '../database/tables'
import type { Heading } from './format'

/** Undefined if `last` is not among them. */
export function migrationsUpTo(known: Migrations, last: string): Migrations | undefined {
  if (!Object.hasOwn(known, last)) return undefined
  return Object.fromEntries(Object.entries(known).filter(([name]) => name <= last))
}

/** The migrations that a database has had, and the last one's name. Undefined for an empty one. */
export async function appliedMigrations(db: Kysely<AllTables>, known: Migrations) {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true })
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return undefined
  const { rows } = await sql<{ last: string | null }>`
    select max(name) as last from ${sql.id(DEFAULT_MIGRATION_TABLE)}`.execute(db)
  const last = rows[0]?.last
  if (!last) return undefined
  const applied = migrationsUpTo(known, last)
  if (!applied) throw refusal('newer-database')
  return { last, applied }
}

async function parentsFirst(db: Kysely<AllTables>, names: readonly string[]): Promise<string[]> {
  const seen = new Set<string>()
  const ordered: string[] = []
  async function add(name: string): Promise<void> {
    if (seen.has(name)) return
    seen.add(name)
    const { rows } = await sql<{ parent: string }>`
      select "table" as parent from pragma_foreign_key_list(${name})`.execute(db)
    for (const { parent } of rows) await add(parent)
    ordered.push(name)
  }
  for (const name of names) await add(name)
  return ordered
}

/**
 * The tables that these migrations make, each after those that it refers to. They are run on a
 * scratch database, since the real one may also hold tables that are not ours to copy or drop.
 */
export async function tablesOf(migrations: Migrations): Promise<Heading[]> {
  const dialect = new SqliteDialect({ database: new Sqlite(':memory:') })
  const db = new Kysely<AllTables>({ dialect, plugins: [new CamelCasePlugin()] })
  try {
    await migrate(db, migrations)
    const tables = await db.introspection.getTables()
    const columns = new Map(
      tables.map((table) => [table.name, table.columns.map(({ name }) => name)]),
    )
    const names = await parentsFirst(db, [...columns.keys()])
    return names.map((table) => ({ table, columns: columns.get(table) ?? [] }))
  } finally {
    await db.destroy()
  }
}
