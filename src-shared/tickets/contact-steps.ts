import type { Contact } from '../contacts/contact'
import { ownCompany } from '../companies/mutations'
import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import { DAY } from '../time/clock'
import { appendMessage, isAppended } from './append-message'
import { survivorOf } from './merge/links'
import { OPENING_POSITION, type Message } from './message'
import { requireTicket } from './rule-steps'
import { newTicket, type Ticket } from './ticket'
import { withTag } from './ticket-tags'

/** How long its contact can still see, and reopen, a resolved ticket. */
export const RESOLVED_LIFETIME = 7 * DAY

export function isInViewOf(contactId: string, ticket: Ticket, now: number): boolean {
  const isGone = ticket.status === 'resolved' && ticket.statusSince <= now - RESOLVED_LIFETIME
  return ticket.contactId === contactId && !isGone
}

type Text = Pick<Message, 'id' | 'body' | 'attachments'>

export interface Submission extends Pick<
  Ticket,
  'id' | 'title' | 'priority' | 'classification' | 'source' | 'context'
> {
  readonly categoryIds: readonly string[]
  readonly opening: Text
}

/** A feature request is public, at once or once it is approved. Nothing else is. */
function visibilityOf(
  context: RuleContext,
  { classification }: Pick<Submission, 'classification'>,
): Ticket['visibility'] {
  if (classification !== 'feature_request') return 'private'
  return ownCompany(context).requestsNeedApproval ? 'pending' : 'public'
}

export function submitTicket(context: RuleContext, contact: Contact, submission: Submission): void {
  const { rows, now, emit } = context
  const { categoryIds, opening, ...fields } = submission
  // A category that has gone since the form was shown is no reason to refuse the text.
  const categories = categoryIds
    .flatMap((tagId) => rows.get('tag', tagId) ?? [])
    .filter(({ kind, visible }) => kind === 'category' && visible)
  const bare = newTicket(contact, {
    ...fields,
    visibility: visibilityOf(context, submission),
    createdAt: now,
  })
  appendMessage(context, categories.reduce(withTag, bare), {
    ...opening,
    author: 'contact',
    internal: false,
  })
  emit({ type: 'ticket.created', ticketId: submission.id })
}

/**
 * For a retry whose kind or priority was changed. Once anything else has happened to the ticket
 * those stay, but an author who was told that it would be private is never left with a public one.
 */
export function amendTicket(context: RuleContext, retry: Omit<Submission, 'opening'>): void {
  const { classification, priority } = retry
  const ticket = requireTicket(context.rows, retry.id)
  if (ticket.id !== retry.id) return
  if (ticket.classification === classification && ticket.priority === priority) return
  const visibility = visibilityOf(context, retry)
  if (ticket.lastPosition === OPENING_POSITION) {
    context.rows.put('ticket', { ...ticket, classification, priority, visibility })
  } else if (visibility === 'private') context.rows.put('ticket', { ...ticket, visibility })
}

/** Says false, and does nothing, if the message is there already. */
export function replyAsContact(
  context: RuleContext,
  contactId: string,
  ticketId: string,
  text: Text,
): boolean {
  const ticket = survivorOf(context.rows, ticketId)
  if (!ticket || !isInViewOf(contactId, ticket, context.now)) throw refusal('ticket-not-found')
  if (isAppended(context, ticketId, text.id)) return false
  appendMessage(context, ticket, { ...text, author: 'contact', internal: false })
  context.emit({
    type: 'ticket.replied',
    ticketId: ticket.id,
    messageId: text.id,
    author: 'contact',
  })
  return true
}
