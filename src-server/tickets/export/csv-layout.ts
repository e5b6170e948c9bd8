import { z } from 'zod'
import { optionalLine } from '#shared/text/fields'
import { authors, bodyField } from '#shared/tickets/message'

/** The export's columns, in order. They are a file format, and so are never translated. */
export const ownHeaders = {
  sourceId: 'Number',
  title: 'Title',
  status: 'Status',
  priority: 'Priority',
  category: 'Categories',
  tags: 'Labels',
  assignee: 'Assignee',
  name: 'Contact name',
  email: 'Contact email',
  createdAt: 'Created at',
  body: 'Description',
  locked: 'Locked',
  conversation: 'Conversation',
  ticketId: 'Deskhand ID',
} as const

const message = z.object({
  author: z.enum(authors),
  authorName: optionalLine(200).nullable(),
  internal: z.boolean(),
  createdAt: z.iso.datetime().transform((time) => Date.parse(time)),
})

/** Every message as JSON. The opening one has its text in a column of its own, to be read. */
export const conversationSchema = z.tuple(
  [message.pick({ author: true, authorName: true })],
  message.extend({ body: bodyField }),
)

const EXTRA_MARK = 'Extra: '
const reserved = new Set(Object.values(ownHeaders).map((header) => header.toLowerCase()))

/** A column that an import kept has its old header, unless that would pass for one of ours. */
export function headerOfExtra(name: string): string {
  return reserved.has(name.toLowerCase()) || name.startsWith(EXTRA_MARK) ? EXTRA_MARK + name : name
}

export function nameOfExtra(header: string): string {
  return header.startsWith(EXTRA_MARK) ? header.slice(EXTRA_MARK.length) : header
}
