import type { SearchQuery } from '#shared/search/query'
import type { Sort } from '#shared/tickets/queue-order'
import type { ReadableDatabase } from '../storage/database'
import type { Condition } from './condition'
import { matchExpressions } from './search-syntax'

/** Nobody reads further. Narrowing the search is quicker. */
const SEARCH_LIMIT = 1000

/** An ordered list of ticket ids, of which only the parts that are asked for are read. */
export interface TicketList {
  readonly total: number
  readonly capped: boolean
  slice(offset: number, limit: number): string[]
  indexOf(id: string): number | null
}

export function countTickets(db: ReadableDatabase, { sql, values }: Condition): number {
  const sum = db.prepare<string[], number>(`select total(tickets) from ticket_counts where ${sql}`)
  return sum.pluck().get(...values) ?? 0
}

export function sortedList(db: ReadableDatabase, condition: Condition, sort: Sort): TicketList {
  const { sql, values } = condition
  const total = countTickets(db, condition)
  const column = `${sort}_key`
  const matching = `from ticket_list indexed by ticket_list_${sort} where ${sql}`
  const order = `order by ${column}, key desc`

  return {
    total,
    capped: false,
    slice(offset, limit) {
      // Asking for no more than there is ends the walk at the last match, not at the index's end.
      const length = Math.max(0, Math.min(limit, total - offset))
      const keys = `select key ${matching} ${order} limit ? offset ?`
      return db
        .prepare<unknown[], string>(`select id from ticket_list where key in (${keys}) ${order}`)
        .pluck()
        .all(...values, length, offset)
    },
    indexOf(id) {
      const place = db
        .prepare<string[], { key: number; rank: number }>(
          `select key, ${column} as rank from ticket_list where id = ? and ${sql}`,
        )
        .get(id, ...values)
      if (!place) return null
      const ahead = `${column} <= :rank and (${column} < :rank or key > :key)`
      const count = db.prepare<unknown[], number>(`select count(*) ${matching} and ${ahead}`)
      return count.pluck().get(...values, place) ?? null
    },
  }
}

/**
 * The ticket with that number; then matches in a title or a contact; then those in a message.
 * Within each, the newest first, which unlike a relevance score needs no look at every match.
 */
export function searchList(
  db: ReadableDatabase,
  condition: Condition,
  query: SearchQuery,
): TicketList {
  const { sql, values } = condition
  const numbered = db
    .prepare<unknown[], string>(`select id from ticket_list where key = ? and ${sql}`)
    .pluck()
  const matching = db
    .prepare<string[], string>(
      `select id from ticket_search cross join ticket_list on key = ticket_search.rowid
       where ticket_search match ? and ${sql}
       order by ticket_search.rowid desc limit ${SEARCH_LIMIT + 1}`,
    )
    .pluck()

  const found = new Set(numbered.all(query.number, ...values))
  for (const expression of matchExpressions(query)) {
    if (found.size > SEARCH_LIMIT) break
    for (const id of matching.all(expression, ...values)) found.add(id)
  }
  const ids = [...found].slice(0, SEARCH_LIMIT)
  return {
    total: ids.length,
    capped: found.size > ids.length,
    slice: (offset, limit) => ids.slice(offset, offset + limit),
    indexOf: (id) => (ids.includes(id) ? ids.indexOf(id) : null),
  }
}
