import { addressOf } from '#shared/contacts/contact'
import type { Vote } from '#shared/roadmap/vote'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../../database/company-scope'
import { isoTime } from '#shared/api/fields'
import { findAll, findContactsById } from '../../transfer/find-all'
import { presentConversations } from '../present'

const earliestFirst = (a: Vote, b: Vote) => a.createdAt - b.createdAt || a.id.localeCompare(b.id)

/** The API's shape, and what else an import needs to restore it: who voted, and whom to trust. */
export async function presentPortably(db: CompanyDatabase, tickets: readonly Ticket[]) {
  const votedFor = tickets.filter(({ votes }) => votes > 0).map(({ id }) => id)
  const votes = (await findAll(db, 'vote', 'ticketId', votedFor)).sort(earliestFirst)
  const contacts = await findContactsById(
    db,
    [...tickets, ...votes].map(({ contactId }) => contactId),
  )
  const isTrusted = (id: string) => Boolean(contacts.get(id)?.email)

  function presentVoter({ contactId: id, createdAt }: Vote) {
    const contact = contacts.get(id)
    return {
      id,
      email: contact ? addressOf(contact) : null,
      email_is_trusted: isTrusted(id),
      name: contact?.name ?? null,
      voted_at: isoTime(createdAt),
    }
  }

  return (await presentConversations(db, tickets)).map((ticket) => ({
    ...ticket,
    // The files stay on this server, so an import could not restore them.
    messages: ticket.messages.map((message) => ({ ...message, attachments: undefined })),
    contact: { ...ticket.contact, email_is_trusted: isTrusted(ticket.contact.id) },
    voters: votes.filter(({ ticketId }) => ticketId === ticket.id).map(presentVoter),
  }))
}
