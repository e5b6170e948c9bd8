import { isoTime } from '#shared/api/fields'
import type {
  OwnConversation,
  OwnMessage,
  OwnTicket,
  OwnTicketsAnswer,
} from '#shared/customers/api'
import { refusal } from '#shared/problems/problem'
import type { Tag } from '#shared/tags/tag'
import { id } from '#shared/text/fields'
import { isInViewOf, RESOLVED_LIFETIME } from '#shared/tickets/contact-steps'
import { inOrderOfArrival } from '#shared/tickets/merge/arrival'
import type { Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import type { Visitor } from '../../customers/visitor'
import type { CompanyDatabase } from '../../database/company-scope'
import { markdownHtml, plainHtml } from '../../text/html'
import { decodeRow, findRows } from '../../sync/row-codec'
import { findSurvivor } from '../follow-merges'

const PAGE_SIZE = 25

export type Customer = Pick<Visitor, 'contact' | 'company'>

export async function visibleCategories(db: CompanyDatabase): Promise<Tag[]> {
  const categories = await findRows(db, 'tag', 'kind', ['category'])
  return categories.filter(({ visible }) => visible).sort((a, b) => a.position - b.position)
}

// Both shapes name each field, so that nothing which is added to a row reaches a contact unasked.

function presentTicket(ticket: Ticket, categories: readonly Tag[]): OwnTicket {
  const { id, title, status, priority, classification, locked, preview } = ticket
  return {
    id,
    number: Number(ticket.number),
    title,
    status,
    priority,
    classification,
    categories: categories.filter((tag) => hasTag(ticket, tag)).map(({ name }) => name),
    public: ticket.visibility === 'public',
    locked,
    preview,
    created_at: isoTime(ticket.createdAt),
    last_message_at: isoTime(ticket.lastMessageAt),
  }
}

function presentMessage(message: Message, keyIds: readonly (string | null)[]): OwnMessage {
  const { id, author, authorId, authorName, body, attachments, createdAt } = message
  // An imported agent may be known only by their address, and a key's name is the company's own.
  const isNameless = keyIds.includes(authorId) || authorName?.includes('@')
  return {
    id,
    author,
    author_name: isNameless ? null : authorName,
    body,
    body_html: author === 'agent' ? markdownHtml(body) : plainHtml(body),
    attachments,
    created_at: isoTime(createdAt),
  }
}

/** Those that wait for us, then those that wait for the contact, then the resolved. */
export async function listOwnTickets(
  { company, contact }: Customer,
  page: number,
): Promise<OwnTicketsAnswer> {
  const rows = await company.db
    .selectFrom('tickets')
    .selectAll()
    .where('contactId', '=', contact.id)
    .where('mergedIntoId', 'is', null)
    .where((eb) =>
      eb('status', '!=', 'resolved').or('statusSince', '>', company.clock() - RESOLVED_LIFETIME),
    )
    .orderBy((eb) => eb('status', '=', 'resolved'))
    .orderBy((eb) => eb('status', '=', 'wait-customer'))
    .orderBy('lastMessageAt', 'desc')
    .orderBy('number', 'desc')
    .offset((page - 1) * PAGE_SIZE)
    .limit(PAGE_SIZE + 1)
    .execute()
  const categories = await visibleCategories(company.db)
  const data = rows
    .slice(0, PAGE_SIZE)
    .map((row) => presentTicket(decodeRow('ticket', row), categories))
  return { data, page, next_page: rows.length > PAGE_SIZE ? page + 1 : null }
}

/** Only by its UUID, since a number can be guessed. Another's ticket is as one that is not there. */
export function readOwnTicket(
  { company, contact }: Customer,
  uuid: string,
): Promise<OwnConversation> {
  return company.snapshot(async (db) => {
    const ticket = await findSurvivor(db, id.safeParse(uuid).data ?? '')
    if (!ticket || !isInViewOf(contact.id, ticket, company.clock()))
      throw refusal('ticket-not-found')
    const messages = inOrderOfArrival(await findRows(db, 'message', 'ticketId', [ticket.id]))
    const keyIds = (await db.selectFrom('apiKeys').select('id').execute()).map((key) => key.id)
    return {
      ...presentTicket(ticket, await visibleCategories(db)),
      messages: messages
        .filter(({ internal }) => !internal)
        .map((message) => presentMessage(message, keyIds)),
    }
  })
}
