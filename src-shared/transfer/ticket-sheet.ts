import type { Tag, TagKind } from '../tags/tag'
import type { Message } from '../tickets/message'
import type { Ticket } from '../tickets/ticket'
import { hasTag } from '../tickets/ticket-tags'
import type { Cell } from './csv'

/** The export's columns, in order. They are a file format, and so are never translated. */
export const ticketColumns = [
  ['number', 'Number'],
  ['title', 'Title'],
  ['status', 'Status'],
  ['priority', 'Priority'],
  ['category', 'Categories'],
  ['labels', 'Labels'],
  ['assignee', 'Assignee'],
  ['name', 'Contact name'],
  ['email', 'Contact email'],
  ['created_at', 'Created at'],
  ['body', 'Description'],
  ['locked', 'Locked'],
  ['messages', 'Conversation'],
  ['id', 'Deskhand ID'],
] as const

const EXTRA_MARK = 'Extra: '
const reserved = new Set(ticketColumns.map(([, header]) => header.toLowerCase()))

/** A column that an import kept has its old header, unless that would pass for one of ours. */
function headerOfExtra(name: string): string {
  return reserved.has(name.toLowerCase()) || name.startsWith(EXTRA_MARK) ? EXTRA_MARK + name : name
}

export function nameOfExtra(header: string): string {
  return header.startsWith(EXTRA_MARK) ? header.slice(EXTRA_MARK.length) : header
}

export function ticketHeaders(extraNames: readonly string[]): string[] {
  return [...ticketColumns.map(([, header]) => header), ...extraNames.map(headerOfExtra)]
}

/** Every message as JSON. The opening one has its text in a column of its own, to be read. */
function conversationCell([opening, ...later]: readonly Message[]): string {
  if (!opening) return ''
  return JSON.stringify([
    { author: opening.author, authorName: opening.authorName },
    ...later.map(({ author, authorName, internal, createdAt, body }) => ({
      author,
      authorName,
      internal,
      createdAt: new Date(createdAt).toISOString(),
      body,
    })),
  ])
}

export interface TicketSheet {
  readonly tags: readonly Tag[]
  readonly members: readonly { id: string; email: string }[]
  readonly extraNames: readonly string[]
}

export function ticketCells(
  ticket: Ticket,
  messages: readonly Message[],
  sheet: TicketSheet,
): Cell[] {
  // A tag's name may hold a comma, but never a line break.
  const tagNames = (kind: TagKind) =>
    sheet.tags
      .filter((tag) => tag.kind === kind && hasTag(ticket, tag))
      .map(({ name }) => name)
      .join('\n')
  const own = {
    ...ticket,
    category: tagNames('category'),
    labels: tagNames('label'),
    assignee: sheet.members.find(({ id }) => id === ticket.assigneeId)?.email ?? null,
    name: ticket.contactName,
    email: ticket.contactEmail,
    created_at: new Date(ticket.createdAt).toISOString(),
    body: messages[0]?.body ?? null,
    locked: ticket.locked ? 'yes' : 'no',
    messages: conversationCell(messages),
  }
  const extra = new Map(ticket.extra.map(({ name, value }) => [name, value]))
  return [
    ...ticketColumns.map(([field]) => own[field]),
    ...sheet.extraNames.map((name) => extra.get(name) ?? null),
  ]
}
