import { v5 as uuidFrom } from 'uuid'
import { shortened } from '#shared/notifications/notice-words'
import { OPENING_POSITION, previewOf, type Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'

/** Less than a preview, so that a message which goes on is seen to. */
const EXCERPT_LENGTH = 150

/** The same cause gives the same notice, and with it the same Message-ID. */
function named(companyId: string, code: string) {
  return { id: uuidFrom(code, companyId), code }
}

/** For the ticket's contact. `name` is the author's. */
export function answerNotice(companyId: string, ticket: Ticket, message: Message, name: string) {
  const excerpt = shortened(previewOf(message), EXCERPT_LENGTH)
  return {
    ...named(companyId, `message:${message.id}`),
    key: message.position === OPENING_POSITION ? 'ticket_opened' : 'ticket_replied',
    params: {
      ticketId: ticket.id,
      messageId: message.id,
      number: Number(ticket.number),
      title: ticket.title,
      name,
      excerpt,
    },
  } as const
}

/** For the assignee, whose console looks the title up. `name` is that of whoever assigned it. */
export function assignmentNotice(companyId: string, ticket: Ticket, name: string) {
  return {
    ...named(companyId, `assignment:${ticket.id}:${ticket.lastPosition}`),
    key: 'ticket_assigned',
    params: { ticketId: ticket.id, number: Number(ticket.number), name },
  } as const
}

/** For one member who is mentioned in the note. `name` is its author's. */
export function mentionNotice(
  companyId: string,
  ticket: Ticket,
  note: Message,
  userId: string,
  name: string,
) {
  return {
    ...named(companyId, `mention:${note.id}:${userId}`),
    key: 'ticket_mentioned',
    params: { ticketId: ticket.id, number: Number(ticket.number), name },
  } as const
}

/** For one operator, whose console looks the title up. */
export function appealNotice(companyId: string, ticket: Ticket, operatorId: string) {
  return {
    ...named(companyId, `appeal:${ticket.id}:${operatorId}`),
    key: 'appeal_opened',
    params: { ticketId: ticket.id, number: Number(ticket.number), name: ticket.contactName ?? '' },
  } as const
}
