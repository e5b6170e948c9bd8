import Sqlite from 'better-sqlite3'
import type { CompiledQuery } from 'kysely'
import { memoizedUpTo } from '#shared/functions/memoized'
import type { RawRow } from './engine'
import { withStatementCache } from './statement-cache'

/**
 * SQLite plans a join anew each time that a bare parameter is bound, which costs four times what
 * running it does. A unary plus changes no value, and hides the parameter from the planner.
 */
const plannedOnce = memoizedUpTo(256, (sql: string) =>
  sql.replace(/'[^']*'|\?/g, (part) => (part === '?' ? '+?' : part)),
)

/** Reads what is committed. While a transaction is open, that takes a second connection. */
export function createReader(database: Sqlite.Database, timeout: number) {
  const first = withStatementCache(database)
  let second: typeof first | undefined
  const open = () => withStatementCache(new Sqlite(database.name, { readonly: true, timeout }))

  return {
    read: ({ sql, parameters }: CompiledQuery): RawRow[] => {
      const free = database.inTransaction ? (second ??= open()) : first
      return free.prepare(plannedOnce(sql)).all(parameters)
    },
    close: (): void => {
      second?.close()
      second = undefined
    },
  }
}
