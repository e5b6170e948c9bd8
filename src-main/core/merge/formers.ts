import type { SearchQuery } from '#shared/search/query'
import { survivorOf } from '#shared/tickets/merge/links'
import { isMergeEntry } from '#shared/tickets/merge/merge-entry'
import type { Ticket } from '#shared/tickets/ticket'
import type { RowReader } from '../cache/tables'

/** Most tickets have none, and looking for the word spares reading their timelines. */
const MAY_BE_MERGES = `where data ->> 'ticketId' = ? and instr(data, 'mergedFrom')`

/** The tickets that were merged into this one, at first or second hand. */
export function formersOf(rows: RowReader, ticketId: string): Ticket[] {
  return rows
    .select('timelineEntry', MAY_BE_MERGES, ticketId)
    .filter(isMergeEntry)
    .flatMap(({ after }) => rows.get('ticket', String(after)) ?? [])
}

export function withFormerIds(rows: RowReader, ticketId: string): string[] {
  return [ticketId, ...formersOf(rows, ticketId).map(({ id }) => id)]
}

/** A search for a merged ticket's number is one for its survivor's. */
export function withSurvivingNumber<Query extends Pick<SearchQuery, 'number'>>(
  rows: RowReader,
  query: Query,
): Query {
  if (query.number === null) return query
  const clauses = `where data ->> 'mergedIntoId' is not null and data ->> 'number' = ? + 0`
  const [former] = rows.select('ticket', clauses, String(query.number))
  return former ? { ...query, number: survivorOf(rows, former.id)?.number ?? null } : query
}
