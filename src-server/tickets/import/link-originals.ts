import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../../database/company-scope'
import { findAll } from '../../transfer/find-all'
import { oldNumber } from '../../transfer/reading/old-number'
import { looseKey } from '../../transfer/reading/words'

const kept = ({ extra }: Ticket, key: string) =>
  extra.find(({ name }) => looseKey(name) === key)?.value

const originalNumberOf = (ticket: Ticket) => oldNumber(kept(ticket, 'originalnumber'))

/**
 * Fider names the post that a duplicate repeats. The title must fit as well, since the number may
 * belong to another ticket here. An original in a later batch is not found; the columns stay.
 */
export async function linkOriginals(db: CompanyDatabase, tickets: readonly Ticket[]) {
  const numbers = tickets.flatMap((ticket) => originalNumberOf(ticket) ?? [])
  if (numbers.length === 0) return tickets
  const originals = [...tickets, ...(await findAll(db, 'ticket', 'number', numbers))].filter(
    (ticket) => ticket.number !== null && originalNumberOf(ticket) === null,
  )
  return tickets.map((ticket) => {
    const [number, title] = [originalNumberOf(ticket), kept(ticket, 'originaltitle')]
    const original = originals.find((other) => other.number === number && other.title === title)
    return original ? { ...ticket, duplicateOfId: ticket.duplicateOfId ?? original.id } : ticket
  })
}
