import type { Contact } from '#shared/contacts/contact'
import { withPlan } from '#shared/roadmap/lanes'
import type { Tag } from '#shared/tags/tag'
import { OPENING_POSITION, withMessage, type Message } from '#shared/tickets/message'
import { newTicket, withStatus, type Ticket } from '#shared/tickets/ticket'
import { hasTag, withTag } from '#shared/tickets/ticket-tags'
import { inOrderOfArrival } from '#shared/tickets/merge/arrival'
import { messageIdAt } from '../../transfer/derived-ids'
import type { SourceValue } from '../../transfer/reading/row'
import { matchCategories, matchTags } from './match-tags'
import type { TicketDraft } from './ticket-draft'

/** Where in the company a draft lands. */
interface Placement {
  readonly contact: Contact
  /** Null has the ticket given the next one. */
  readonly number: number | null
  readonly tags: readonly Tag[]
  /** Those that the draft names exactly. */
  readonly namedTags: readonly Tag[]
  readonly votes: number
  readonly members: readonly { id: string; name: string; email: string }[]
  readonly now: number
  /** False if a message here has that id. */
  readonly claimMessageId: (id: string) => boolean
}

function keep(ticket: Ticket, kept: SourceValue | undefined): Ticket {
  if (!kept) return ticket
  let { name } = kept
  // An export may already carry a column of this name from an earlier import.
  for (let count = 2; ticket.extra.some((other) => other.name === name); count++) {
    name = `${kept.name} (${count})`
  }
  return { ...ticket, extra: [...ticket.extra, { name, value: kept.value }] }
}

function withAssignee(ticket: Ticket, { assignee }: TicketDraft, { members }: Placement): Ticket {
  const wanted = assignee?.value.toLowerCase()
  const [member, namesake] = members.filter(
    ({ name, email }) => email === wanted || name.toLowerCase() === wanted,
  )
  return member && !namesake ? { ...ticket, assigneeId: member.id } : keep(ticket, assignee)
}

function withTags(ticket: Ticket, draft: TicketDraft, { tags, namedTags }: Placement): Ticket {
  // The category comes last, so that it is the one that decides between bug and feature request.
  const cells = [
    draft.tags && { cell: draft.tags, ...matchTags(draft.tags.value, tags) },
    draft.category && { cell: draft.category, ...matchCategories(draft.category.value, tags) },
  ].filter((match) => match !== undefined)
  const tagged = [...namedTags, ...cells.flatMap((match) => match.tags)].reduce(withTag, ticket)
  return cells
    .filter((match) => !match.complete || !match.tags.every((tag) => hasTag(tagged, tag)))
    .map(({ cell }) => cell)
    .reduce(keep, tagged)
}

function withDetails(ticket: Ticket, { details, messages }: TicketDraft): Ticket {
  const { progress, scheduledFor, shippedAt } = details
  const planned = withPlan(ticket, { progress, scheduledFor, shippedAt }, ticket.lastMessageAt)
  return {
    ...planned,
    classification: details.classification ?? ticket.classification,
    context: details.context ?? null,
    visibility: details.visibility ?? ticket.visibility,
    // Nothing opens a merged ticket, so one that has messages stands by itself.
    mergedIntoId: messages.length === 0 ? (details.mergedIntoId ?? null) : null,
    duplicateOfId: details.duplicateOfId ?? null,
    // Its voters heard of that where it came from.
    hasShipped: planned.shippedAt !== null,
  }
}

function messagesOf(draft: TicketDraft, ticket: Ticket, { claimMessageId }: Placement): Message[] {
  return draft.messages.map(({ id, ...message }, index) => ({
    ...message,
    id: id && claimMessageId(id) ? id : messageIdAt(ticket.id, OPENING_POSITION + index),
    ticketId: ticket.id,
    position: OPENING_POSITION + index,
    authorId: message.author === 'contact' ? ticket.contactId : null,
    createdAt: message.createdAt ?? ticket.createdAt,
    writtenAt: null,
    attachments: [],
  }))
}

export function buildTicket(draft: TicketDraft, placement: Placement) {
  const { contact, number, votes, now } = placement
  const { key: id, title, priority, locked, contactName } = draft
  const createdAt = draft.createdAt ?? now
  const fields = { id, number, title, priority, locked, votes, createdAt, extra: [...draft.extra] }
  let ticket = newTicket(contact, { ...fields, source: draft.details.source ?? 'import' })
  if (number === null) ticket = keep(ticket, draft.sourceId)
  if (contactName?.value !== contact.name) ticket = keep(ticket, contactName)
  ticket = withTags(withAssignee(ticket, draft, placement), draft, placement)

  const messages = messagesOf(draft, ticket, placement)
  ticket = inOrderOfArrival(messages).reduce(withMessage, ticket)
  ticket = withDetails({ ...ticket, lastPosition: messages.length }, draft)
  return {
    ticket: withStatus(ticket, draft.status ?? ticket.status, ticket.lastMessageAt),
    messages,
  }
}
