import type { SearchQuery } from '#shared/search/query'
import type { Sort } from '#shared/tickets/queue-order'
import type { Condition } from '../cache/listing'
import { findIds } from '../search/find'
import type { ReadableDatabase } from '../storage/database'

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

/** `wake` is the order in which snoozed tickets return, and serves no others. */
export function sortedList(
  db: ReadableDatabase,
  condition: Condition,
  sort: Sort | 'wake',
): TicketList {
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
 * The ticket with that number, then matches in a title or a contact, then those in a message.
 * `named` is the number of a ticket that is wanted even if it does not meet the condition.
 */
export function searchList(
  db: ReadableDatabase,
  condition: Condition,
  query: SearchQuery,
  named: number | null,
  extent?: { uncapped: boolean },
): TicketList {
  const numbered = db.prepare<[number | null], string>('select id from ticket_list where key = ?')
  const { ids: found, capped } = findIds(db, 'ticket', condition, query, extent)
  const ids = [...new Set([...numbered.pluck().all(named), ...found])]
  return {
    total: ids.length,
    capped,
    slice: (offset, limit) => ids.slice(offset, offset + limit),
    indexOf: (id) => (ids.includes(id) ? ids.indexOf(id) : null),
  }
}
