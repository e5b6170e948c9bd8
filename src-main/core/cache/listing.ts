import type { Database } from '../storage/database'
import type { Projection } from './projection'

/** Each of these has four derived tables: `_list`, `_counts`, `_search` and `_backlog`. */
export type Listed = 'ticket' | 'contact'

/** On the columns that a list and its counts share. */
export interface Condition {
  readonly sql: string
  readonly values: readonly string[]
}

export function allOf(parts: readonly [sql: string, ...values: string[]][]): Condition {
  return {
    sql: ['true', ...parts.map(([sql]) => sql)].join(' and '),
    values: parts.flatMap(([, ...values]) => values),
  }
}

/**
 * A row's key, in the list and in the search index, is its number. So both give the newest first
 * without sorting. Rows that have no number yet are the newest of all.
 */
const FIRST_UNNUMBERED_KEY = 2 ** 40

/** `list` inserts the row's entry, under the key that it is given. */
export function listing<Row extends { id: string; number: number | null }>(
  db: Database,
  listed: Listed,
  list: (row: Row, key: number) => void,
): Omit<Projection<Listed>, 'put'> & { put(row: Row): void } {
  const highestKey = db.prepare<[], number | null>(`select max(key) from ${listed}_list`).pluck()
  const unlist = db
    .prepare<[string, number | null], number>(
      `delete from ${listed}_list where id = ? or key = ? returning key`,
    )
    .pluck()
  const unindex = db.prepare(`delete from ${listed}_search where rowid = ?`)
  // Replacing moves a row that is waiting already to the end, which is indexed first.
  const reindex = db.prepare(`replace into ${listed}_backlog values (?)`)

  function unnumberedKey(oldKey = 0): number {
    if (oldKey >= FIRST_UNNUMBERED_KEY) return oldKey
    return Math.max(FIRST_UNNUMBERED_KEY, (highestKey.get() ?? 0) + 1)
  }

  return {
    put(row) {
      const oldKeys = unlist.all(row.id, row.number)
      const key = row.number ?? unnumberedKey(oldKeys[0])
      for (const oldKey of oldKeys) if (oldKey !== key) unindex.run(oldKey)
      list(row, key)
      reindex.run(row.id)
    },
    remove(id) {
      for (const key of unlist.all(id, null)) unindex.run(key)
    },
    clear() {
      db.exec(`
        delete from ${listed}_counts;
        delete from ${listed}_list;
        delete from ${listed}_backlog;
        insert into ${listed}_search (${listed}_search) values ('delete-all');`)
    },
  }
}
