import type { Kysely } from 'kysely'
import { Migrator, type Migration } from 'kysely/migration'
import { refusal } from '#shared/problems/problem'
import { foundation } from './migrations/0001/index'
import type { AllTables } from './tables'

export type Migrations = Readonly<Record<string, Migration>>

/** A released migration is never edited. The pending ones run in one transaction. */
export const migrations: Migrations = {
  '0001-foundation': foundation,
}

export async function migrate(db: Kysely<AllTables>, known = migrations): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(known) }
  const { error } = await new Migrator({ db, provider }).migrateToLatest()
  if (error === undefined) return
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message)) {
    throw refusal('newer-database')
  }
  throw error instanceof Error ? error : new Error('A migration failed', { cause: error })
}
