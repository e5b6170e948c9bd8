import { z } from 'zod'
import { attachmentSchema } from '../attachments/attachment'
import { optionalParagraphs, paragraphs, timestamp } from '../text/fields'
import { AWAKE, withStatus, type Ticket } from './ticket'

export const BODY_LIMIT = 100_000
const PREVIEW_LENGTH = 160

export const bodyField = paragraphs(BODY_LIMIT)
/** Use it with `saysSomething`. */
export const captionField = optionalParagraphs(BODY_LIMIT)
export const authors = ['contact', 'agent'] as const
export const OPENING_POSITION = 1

export const messageSchema = z.object({
  id: z.string(),
  ticketId: z.string(),
  position: z.int(),
  /** An agent's text is Markdown; a contact's is plain. */
  author: z.enum(authors),
  /** A contact, a member or an API key; null for an imported agent. */
  authorId: z.string().nullable(),
  /** An agent's name when they wrote. A contact's name is on the ticket. */
  authorName: z.string().nullable(),
  internal: z.boolean(),
  body: z.string(),
  attachments: z.array(attachmentSchema),
  /** When it reached the server. */
  createdAt: timestamp,
  /** What the author's console said the time was. Shown, and never used for order. */
  writtenAt: timestamp.nullable(),
})

export type Message = z.infer<typeof messageSchema>

/** A message needs no text if it has a file. */
export function saysSomething(body: string, files: readonly unknown[]): boolean {
  return body !== '' || files.length > 0
}

export const NOTHING_SAID = { path: ['body'], error: 'required' }

export function previewOf(message: Pick<Message, 'author' | 'body' | 'attachments'>): string {
  const start = message.body.trimStart().slice(0, PREVIEW_LENGTH * 4)
  const words = message.author === 'agent' ? withoutMarkdownMarks(start) : start
  const text = words || message.attachments.map(({ name }) => name).join(', ')
  return text.replace(/\s+/g, ' ').trim().slice(0, PREVIEW_LENGTH).toWellFormed()
}

function withoutMarkdownMarks(text: string): string {
  return text.replace(/\[([^[\]]+)\]\([^()\s]+\)/g, '$1').replace(/\*\*|`|^(#+|>) /gm, '')
}

/** Status follows the action: whoever wrote last now waits for the other. A note changes nothing. */
export function withMessage(ticket: Ticket, message: Message): Ticket {
  const advanced = { ...ticket, lastPosition: message.position }
  if (message.internal) return advanced
  const fromAgent = message.author === 'agent'
  return {
    ...withStatus(advanced, fromAgent ? 'wait-customer' : 'wait-moderator', message.createdAt),
    ...(!fromAgent && AWAKE),
    answered: ticket.answered || fromAgent,
    preview: previewOf(message),
    previewIsReply: fromAgent,
    lastMessageAt: message.createdAt,
  }
}

export function inOrder<Item extends { position: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.position - b.position)
}
