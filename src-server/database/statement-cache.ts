import type Sqlite from 'better-sqlite3'
import { memoizedUpTo } from '#shared/functions/memoized'
import type { RawRow } from './engine'

const KEPT = 256

/** Kysely prepares each query anew, which often costs more than running it. */
export function withStatementCache(database: Sqlite.Database) {
  return {
    close: () => database.close(),
    prepare: memoizedUpTo(KEPT, (sql: string) => database.prepare<unknown[], RawRow>(sql)),
  }
}
