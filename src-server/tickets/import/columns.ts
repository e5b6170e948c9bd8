import { nameOfExtra, ticketColumns } from '#shared/transfer/ticket-sheet'
import {
  matchColumns,
  timeHeaders,
  type ColumnMap,
  type KnownHeaders,
} from '../../transfer/reading/columns'
import { personHeaders } from '../../transfer/reading/person'
import { looseKey } from '../../transfer/reading/words'

/** Headers by their `headerKey`. */
const foreignHeaders: KnownHeaders = [
  ['number', ['number', 'id', 'no', 'nr', '#', 'reference', 'key']],
  ['title', ['subject', 'title', 'summary']],
  [
    'body',
    ['descriptiontext', 'description', 'body', 'message', 'text', 'content', 'details', 'question'],
  ],
  ...personHeaders,
  ['author', ['createdby']],
  ['requester_id', ['requesterid']],
  ['status', ['status', 'state']],
  ['priority', ['priority', 'urgency', 'severity']],
  ['category', ['category', 'categories', 'type']],
  ['labels', ['tags', 'labels']],
  [
    'assignee',
    ['assigneeemail', 'agentemail', 'assignee', 'assigneename', 'assignedto', 'agent', 'agentname'],
  ],
  ['reply', ['resolution', 'solution', 'response', 'answer', 'reply']],
  ['reply_author', ['respondedby']],
  ['replied_at', ['respondedat']],
  ['created_at', timeHeaders('created', 'creation', 'opened', 'submitted')],
]

/** In a table, "Comments" is a count or a remark. */
const nestedHeaders: KnownHeaders = [...foreignHeaders, ['messages', ['messages', 'comments']]]

const sheetHeaders: KnownHeaders = ticketColumns.map(([field, header]) => [field, [header]])

const SAME_NAME = [
  'id',
  'number',
  'title',
  'status',
  'priority',
  'classification',
  'labels',
  'locked',
  'source',
  'context',
  'visibility',
  'progress',
  'scheduled_for',
  'shipped_at',
  'voters',
  'merged_into_id',
  'duplicate_of_id',
  'contact_id',
  'extra',
  'created_at',
  'messages',
] as const

const jsonLinesHeaders: KnownHeaders = [
  ...SAME_NAME.map((field) => [field, [field]] as const),
  ['category', ['categories']],
  ['assignee', ['assignee.email']],
  ['email', ['contact.email']],
  ['name', ['contact.name']],
  ['email_is_trusted', ['contact.email_is_trusted']],
]

/** "Ticket Subject", "ticket_subject" and "Subject" are one header. */
function headerKey(header: string): string {
  const key = looseKey(header).replace(/^(ticket|case|issue|conversation)/, '')
  return key === '' && header.includes('#') ? '#' : key
}

export function recogniseColumns(headers: readonly string[], nested: boolean): ColumnMap {
  if (headers.includes('Deskhand ID')) {
    // In our own export, a kept column such as "Resolution" must stay a kept column.
    const columns = matchColumns(headers, headers, sheetHeaders)
    return {
      isOwnExport: true,
      columns: columns.map(({ name, field }) => ({ name: nameOfExtra(name), field })),
    }
  }
  if (['id', 'contact_id', 'classification', 'messages'].every((key) => headers.includes(key))) {
    // The other keys, such as `votes`, follow from these.
    return {
      isOwnExport: true,
      columns: matchColumns(headers, headers, jsonLinesHeaders, () => 'ignore'),
    }
  }
  const known = nested ? nestedHeaders : foreignHeaders
  return { isOwnExport: false, columns: matchColumns(headers, headers.map(headerKey), known) }
}
