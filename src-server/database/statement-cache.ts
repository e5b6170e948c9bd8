import type Sqlite from 'better-sqlite3'
import type { SqliteDatabase } from 'kysely'

const KEPT = 256

/** Kysely prepares each query anew, which often costs more than running it. */
export function withStatementCache(database: Sqlite.Database): SqliteDatabase {
  // A Map keeps the order of insertion, so its first entry is the one that was used longest ago.
  const statements = new Map<string, Sqlite.Statement>()
  return {
    close: () => database.close(),
    prepare(sql) {
      const statement = statements.get(sql) ?? database.prepare(sql)
      statements.delete(sql)
      statements.set(sql, statement)
      const [oldest] = statements.keys()
      if (oldest !== undefined && statements.size > KEPT) statements.delete(oldest)
      return statement
    },
  }
}
