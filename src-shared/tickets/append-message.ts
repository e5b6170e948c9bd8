import { PLATFORM } from '../companies/platform'
import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import { withMessage, type Message } from './message'
import { requireTicket } from './rule-steps'
import type { Ticket } from './ticket'

/** An id that another ticket has is refused: to call it a repeat would drop the text unseen. */
export function isAppended({ rows }: RuleContext, ticketId: string, messageId: string): boolean {
  const message = rows.get('message', messageId)
  if (message && message.ticketId !== requireTicket(rows, ticketId).id) {
    throw refusal('id-taken', { field: 'messageId' })
  }
  return message !== undefined
}

export function appendMessage(
  { rows, actor, now, madeAt, companyId }: RuleContext,
  ticket: Ticket,
  fields: Pick<Message, 'id' | 'author' | 'internal' | 'body'> &
    Partial<Pick<Message, 'attachments'>>,
): void {
  const fromContact = fields.author === 'contact'
  if (fromContact && actor.type === 'member') throw refusal('cannot-speak-for-contact')
  if (fromContact && ticket.locked) throw refusal('ticket-locked')
  const { attachments = [] } = fields
  // The platform's contacts read their answers in a dialog of the console, which shows only text.
  if (companyId === PLATFORM.id && !fields.internal && attachments.length > 0) {
    throw refusal('no-attachments-to-users')
  }
  const message = {
    ...fields,
    attachments,
    ticketId: ticket.id,
    position: ticket.lastPosition + 1,
    authorId: fromContact ? ticket.contactId : actor.id,
    authorName: fromContact ? null : actor.name,
    createdAt: now,
    writtenAt: madeAt,
  }
  rows.put('ticket', withMessage(ticket, message))
  rows.put('message', message)
}
