import { VOTERS_PER_PAGE, type VoterPage } from '#shared/roadmap/bridge'
import type { TicketLink } from '#shared/tickets/bridge'
import type { Cache } from '../cache/cache'
import type { RowReader } from '../cache/tables'
import type { ReadableDatabase } from '../storage/database'

const LATEST_FIRST = `order by data ->> 'createdAt' desc`

function count(db: ReadableDatabase, clauses: string, ...values: string[]): number {
  const sql = `select count(*) from votes ${clauses}`
  return (
    db
      .prepare<string[], number>(sql)
      .pluck()
      .get(...values) ?? 0
  )
}

export function voterPage({ db, rows }: Cache, ticketId: string, wanted: number): VoterPage {
  const ofTicket = `where data ->> 'ticketId' = ?`
  const total = count(db, ofTicket, ticketId)
  const page = Math.min(wanted, Math.max(1, Math.ceil(total / VOTERS_PER_PAGE)))
  const offset = String((page - 1) * VOTERS_PER_PAGE)
  const clauses = `${ofTicket} ${LATEST_FIRST} limit ${VOTERS_PER_PAGE} offset ?`
  const voters = rows.select('vote', clauses, ticketId, offset).map(({ contactId, createdAt }) => ({
    contactId,
    votedAt: createdAt,
    contact: rows.get('contact', contactId) ?? null,
  }))
  return { total, page, voters }
}

export function votesOfContact(rows: RowReader, contactId: string): TicketLink[] {
  return rows
    .select('vote', `where data ->> 'contactId' = ? ${LATEST_FIRST}`, contactId)
    .flatMap(({ ticketId, createdAt }) => {
      const ticket = rows.get('ticket', ticketId)
      return ticket ? [{ id: ticketId, title: ticket.title, status: ticket.status, createdAt }] : []
    })
}

/** Other contacts' votes for this one's requests. */
export function votesReceivedBy(db: ReadableDatabase, contactId: string): number {
  // The plus takes the column's affinity away, which would keep the votes' index from being used.
  const clauses = `
    where data ->> 'ticketId' in (select +id from tickets where data ->> 'contactId' = ?)
      and data ->> 'contactId' != ?`
  return count(db, clauses, contactId, contactId)
}
