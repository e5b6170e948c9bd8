import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { refusal, Refusal } from '#shared/problems/problem'

export type Database = Sqlite.Database
export type ReadableDatabase = Pick<Database, 'prepare'>

interface Format {
  /** The file's `user_version` is the number of these that have run. Released ones never change. */
  readonly migrations: readonly string[]
  /** Settings of the connection. They must not write to the file. */
  readonly pragmas: readonly string[]
}

function migrate(db: Database, migrations: readonly string[]): void {
  const version = Number(db.pragma('user_version', { simple: true }))
  if (version > migrations.length) throw refusal('newer-data', { params: { name: db.name } })
  // This rewrites the file's header, so it waits until the file is known to be ours to change.
  db.pragma('journal_mode = WAL')
  if (version === migrations.length) return
  db.transaction(() => {
    for (const migration of migrations.slice(version)) db.exec(migration)
    db.pragma(`user_version = ${migrations.length}`)
  })()
}

function createPrivately(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  try {
    // Only a new file is opened here: closing any descriptor drops the process's locks on a file.
    closeSync(openSync(file, 'wx', 0o600))
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'EEXIST')) throw error
  }
}

/** Opens a file that only this user can read, and brings its format up to date. */
export function openDatabase(file: string, { migrations, pragmas }: Format): Database {
  createPrivately(file)
  const db = new Sqlite(file)
  try {
    for (const pragma of pragmas) db.pragma(pragma)
    migrate(db, migrations)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

export function removeDatabase(file: string): void {
  for (const suffix of ['-wal', '-shm', '']) rmSync(file + suffix, { force: true })
}

/** Deleted rows linger in free pages and in the write-ahead log until both are rewritten. */
export function scrub(db: Database): void {
  db.exec('vacuum')
  db.pragma('wal_checkpoint(TRUNCATE)')
}

export function hasSqliteCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Sqlite.SqliteError && codes.some((code) => error.code.startsWith(code))
}

export function isDamage(error: unknown): boolean {
  return hasSqliteCode(error, 'SQLITE_CORRUPT', 'SQLITE_NOTADB')
}

/** Damaged, or written by a newer version. */
export function isUnreadable(error: unknown): boolean {
  return isDamage(error) || (error instanceof Refusal && error.has('newer-data'))
}
