import { z } from 'zod'
import { endpoint } from '../api/endpoint'
import { pageField } from '../api/fields'
import { id } from '../text/fields'
import { authors, bodyField } from '../tickets/message'
import { statuses, titleField } from '../tickets/ticket'

const appealSchema = z.object({
  id: z.string(),
  number: z.int(),
  title: z.string(),
  status: z.enum(statuses),
  locked: z.boolean(),
  preview: z.string(),
  last_message_at: z.string(),
})

const messageSchema = z.object({
  id: z.string(),
  author: z.enum(authors),
  author_name: z.string().nullable(),
  body: z.string(),
  created_at: z.string(),
})

const conversationSchema = appealSchema.extend({ messages: z.array(messageSchema).readonly() })

/** A user's own tickets in the platform company. They stay open to one who is blocked or deleted. */
export const appealEndpoints = {
  'appeals.list': endpoint({
    method: 'GET',
    path: 'appeals',
    permission: 'signed-in',
    input: z.object({ page: pageField }),
    output: z.object({
      data: z.array(appealSchema).readonly(),
      page: z.int(),
      next_page: z.int().nullable(),
    }),
  }),
  'appeals.read': endpoint({
    method: 'GET',
    path: 'appeals/:id',
    permission: 'signed-in',
    input: z.object({ id }),
    output: conversationSchema,
  }),
  /** The caller makes the id, so that a repeat opens no second ticket. */
  'appeals.open': endpoint({
    method: 'POST',
    path: 'appeals',
    permission: 'signed-in',
    input: z.object({ id, title: titleField, body: bodyField }),
    output: conversationSchema,
  }),
  /** A repeat with the same `request_id` and text adds nothing. */
  'appeals.reply': endpoint({
    method: 'POST',
    path: 'appeals/:id/messages',
    permission: 'signed-in',
    input: z.object({ id, request_id: id, body: bodyField }),
    output: conversationSchema,
  }),
}
