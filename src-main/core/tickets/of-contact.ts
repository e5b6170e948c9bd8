import type { TicketLink } from '#shared/tickets/bridge'
import type { RowReader } from '../cache/tables'

/** The newest first. A negative limit is none. */
export function ticketsOfContact(rows: RowReader, contactId: string, limit = -1): TicketLink[] {
  const clauses = `where data ->> 'contactId' = ? and data ->> 'mergedIntoId' is null
    order by data ->> 'createdAt' desc limit ${limit}`
  return rows
    .select('ticket', clauses, contactId)
    .map(({ id, title, status, createdAt }) => ({ id, title, status, createdAt }))
}
