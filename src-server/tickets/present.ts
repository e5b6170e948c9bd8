import { isoTime } from '#shared/api/fields'
import type { Tag, TagKind } from '#shared/tags/tag'
import { inOrder, type Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { hasTag } from '#shared/tickets/ticket-tags'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow, findRows } from '../sync/row-codec'

export function presentMessage(message: Message) {
  return {
    id: message.id,
    ticket_id: message.ticketId,
    author: message.author,
    author_name: message.authorName,
    internal: message.internal,
    body: message.body,
    attachments: message.attachments.map((file) => ({
      ...file,
      path: `/api/v2/attachments/${file.id}`,
    })),
    created_at: isoTime(message.createdAt),
  }
}

/**
 * Tickets as the API and the exports show them. This shape is public: fields may be added, but
 * none may go or change its meaning.
 */
export async function presentTickets(db: CompanyDatabase, tickets: readonly Ticket[]) {
  const storedTags = await db.selectFrom('tags').selectAll().orderBy('position').execute()
  const tags: Tag[] = storedTags.map((row) => decodeRow('tag', row))
  const members = await db.selectFrom('members').select(['id', 'name', 'email']).execute()
  const tagNames = (ticket: Ticket, kind: TagKind) =>
    tags.filter((tag) => tag.kind === kind && hasTag(ticket, tag)).map(({ name }) => name)

  return tickets.map((ticket) => ({
    id: ticket.id,
    number: ticket.number,
    title: ticket.title,
    status: ticket.status,
    priority: ticket.priority,
    classification: ticket.classification,
    categories: tagNames(ticket, 'category'),
    labels: tagNames(ticket, 'label'),
    locked: ticket.locked,
    source: ticket.source,
    context: ticket.context && {
      url: ticket.context.url,
      user_agent: ticket.context.userAgent,
      viewport: ticket.context.viewport,
    },
    visibility: ticket.visibility,
    progress: ticket.progress,
    scheduled_for: ticket.scheduledFor,
    shipped_at: isoTime(ticket.shippedAt),
    votes: ticket.votes,
    merged_into_id: ticket.mergedIntoId,
    duplicate_of_id: ticket.duplicateOfId,
    assignee: members.find(({ id }) => id === ticket.assigneeId) ?? null,
    contact: { id: ticket.contactId, email: ticket.contactEmail, name: ticket.contactName },
    extra: Object.fromEntries(ticket.extra.map(({ name, value }) => [name, value])),
    created_at: isoTime(ticket.createdAt),
    last_message_at: isoTime(ticket.lastMessageAt),
  }))
}

/** The same, each with its messages, the opening one first. */
export async function presentConversations(db: CompanyDatabase, tickets: readonly Ticket[]) {
  const ids = tickets.map(({ id }) => id)
  const messagesOf = new Map(ids.map((id): [string, Message[]] => [id, []]))
  for (const message of inOrder(await findRows(db, 'message', 'ticketId', ids))) {
    messagesOf.get(message.ticketId)?.push(message)
  }
  return (await presentTickets(db, tickets)).map((ticket) => ({
    ...ticket,
    messages: (messagesOf.get(ticket.id) ?? []).map(presentMessage),
  }))
}
