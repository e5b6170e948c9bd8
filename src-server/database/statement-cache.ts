import type Sqlite from 'better-sqlite3'
import type { SqliteDatabase } from 'kysely'
import { memoizedUpTo } from '#shared/functions/memoized'

const KEPT = 256

/** Kysely prepares each query anew, which often costs more than running it. */
export function withStatementCache(database: Sqlite.Database): SqliteDatabase {
  return {
    close: () => database.close(),
    prepare: memoizedUpTo(KEPT, (sql: string) => database.prepare(sql)),
  }
}
