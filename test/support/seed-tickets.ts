import { randomUUID } from 'node:crypto'
import { SYSTEM } from '#shared/events/domain-event'
import { newTicket } from '#shared/tickets/ticket'

/** Writes many bare tickets in one transaction, one for each set of fields. */
export async function seedTickets(company, fieldsOfEach) {
  const contact = { id: randomUUID(), name: null, email: null }
  const tickets = fieldsOfEach.map((fields) =>
    newTicket(contact, { id: randomUUID(), title: 'Help', source: 'api', createdAt: 0, ...fields }),
  )
  await company.write(SYSTEM, ({ feed }) => feed.put('ticket', tickets))
  return tickets
}
