import { id } from '#shared/text/fields'
import { titleField } from '#shared/tickets/ticket'
import { idFromContent, ticketIdFromSource } from '../../transfer/derived-ids'
import { hasField } from '../../transfer/reading/columns'
import { oldNumber } from '../../transfer/reading/old-number'
import type { Row } from '../../transfer/reading/row'
import { readContact } from './read-contact'
import { readDetails } from './read-details'
import { orTitle, readMessages } from './read-messages'
import type { MessageDraft, PersonDraft, TicketDraft } from './ticket-draft'
import { priorityFor, statusFor } from './vocabulary'

const EXCERPT_LENGTH = 80
/** What a ticket keeps in `extra` goes to every console, each time that the ticket changes. */
const KEPT_LIMIT = 1_000_000

/** Mail without a subject is common. Its title is the start of the text, which stays whole. */
function readTitle(row: Row, conversation: readonly MessageDraft[]): string {
  if (row.get('title')) return row.parse('title', titleField) ?? ''
  const opening = conversation.find(({ internal }) => !internal)
  const text = opening?.body.replace(/\s+/g, ' ').trim() ?? ''
  if (!text && !row.get('body'))
    row.object(hasField(row.setting, 'title') ? 'title' : 'body', 'required')
  if (text.length <= EXCERPT_LENGTH) return text
  return `${text.slice(0, EXCERPT_LENGTH).replace(/ \S*$|[\uD800-\uDBFF]$/, '')}…`
}

function readId(row: Row, { email, name, id: contactId }: PersonDraft): string {
  const ownId = row.parse('id', id)
  if (ownId) return ownId
  const sourceId = row.get('number')?.value
  if (!sourceId) return idFromContent(row.values)
  return ticketIdFromSource(
    String(oldNumber(sourceId) ?? sourceId),
    email ?? name ?? contactId ?? '',
  )
}

/** Counts also the cells that are kept only if they name nothing here. */
function checkKept(row: Row, extra: TicketDraft['extra']): void {
  const kept = [...extra, ...row.all('number', 'assignee', 'category', 'labels')]
  if (kept.reduce((sum, { value }) => sum + value.length, 0) <= KEPT_LIMIT) return
  row.problems.push({ code: 'too-much-kept', params: { limit: KEPT_LIMIT } })
}

export function readDraft(row: Row): TicketDraft {
  const { unused, contact, contactName } = readContact(row)
  const { conversation, reply } = readMessages(row)
  const title = readTitle(row, conversation)
  const { extra, ...details } = readDetails(row)
  const withoutReply = reply.length > 0 ? [] : (['reply_author', 'replied_at'] as const)
  const kept = [...extra, ...row.all('keep', 'requester_id', ...unused, ...withoutReply)]
  checkKept(row, kept)
  const isEmptied = Boolean(details.details.mergedIntoId) && conversation.length === 0
  return {
    ...details,
    key: readId(row, contact),
    title,
    contact,
    contactName,
    messages: isEmptied ? [] : [...orTitle(conversation, title), ...reply],
    status: row.interpret('status', statusFor, 'unknown-status') ?? null,
    priority: row.interpret('priority', priorityFor, 'unknown-priority') ?? 'standard',
    locked: row.yesOrNo('locked') ?? false,
    createdAt: row.time('created_at') ?? conversation[0]?.createdAt ?? null,
    sourceId: row.get('number'),
    assignee: row.get('assignee'),
    extra: kept,
  }
}
