import { z } from 'zod'
import { attachmentSchema } from '#shared/attachments/attachment'
import type * as Answers from '#shared/customers/api'
import { notificationTypes } from '#shared/notifications/broadcast'
import { authors } from '#shared/tickets/message'
import { classifications, priorities, progresses, statuses } from '#shared/tickets/ticket'

// Each `satisfies` stops the build when an answer gains a field that is not described here.

const text = z.string().nullable()
const time = z.iso.datetime()

export const state = z.object({
  unread_count: z.int(),
  opted_out: z.boolean(),
  contact_id: z.int(),
}) satisfies z.ZodType<Answers.StateAnswer>

export const identity = state.extend({
  anonymous_id: text,
  external_id: text,
  identified: z.boolean(),
}) satisfies z.ZodType<Answers.IdentityAnswer>

const shown = {
  title: z.string(),
  preview: z.string(),
  type: z.enum(notificationTypes),
  locale: z.string(),
  action_url: text,
  read: z.boolean(),
  read_at: time.nullable(),
  published_at: time,
}

export const announcement = z
  .object({
    id: z.int(),
    ...shown,
    content: z.string().optional().describe('HTML that is safe to insert. A list leaves it out.'),
    ticket_uuid: text,
  })
  .meta({ id: 'Announcement' }) satisfies z.ZodType<Answers.Announcement>

export const notification = z
  .object({
    id: z.string(),
    number: z.int(),
    kind: z.enum(['broadcast', 'system']),
    ...shown,
    body: z.string(),
    body_html: z.string(),
  })
  .meta({ id: 'Notification' })

export const card = z
  .object({
    id: z.int(),
    title: z.string(),
    classification: z.enum(classifications),
    status: z.enum(progresses),
    scheduled_for: time.nullable(),
    shipped_at: time.nullable(),
    votes_count: z.int(),
    voted_by_me: z.boolean(),
  })
  .meta({ id: 'RoadmapCard' }) satisfies z.ZodType<Answers.RoadmapCard>

export const roadmap = z.object({
  now: z.array(card),
  next: z.array(card),
  shipped: z.array(card),
  ideas: z.array(card),
}) satisfies z.ZodType<Answers.RoadmapAnswer>

export const feedback = card
  .extend({ description: text, public_on_roadmap: z.boolean(), created_at: time })
  .meta({ id: 'FeedbackTicket' }) satisfies z.ZodType<Answers.FeedbackTicket>

export const profile = z.object({
  company: z.object({ name: z.string(), default_locale: z.string() }),
  locale: text,
  language: z.string(),
  categories: z.array(z.object({ id: z.string(), name: z.string() })),
  requests_need_approval: z.boolean(),
  hcaptcha_site_key: text,
}) satisfies z.ZodType<Answers.ProfileAnswer>

const ownTicket = z.object({
  id: z.string(),
  number: z.int(),
  title: z.string(),
  status: z.enum(statuses),
  priority: z.enum(priorities),
  classification: z.enum(classifications),
  categories: z.array(z.string()),
  public: z.boolean(),
  locked: z.boolean(),
  preview: z.string(),
  created_at: time,
  last_message_at: time,
})

export const ownTickets = z.object({
  data: z.array(ownTicket),
  page: z.int(),
  next_page: z.int().nullable(),
}) satisfies z.ZodType<Answers.OwnTicketsAnswer>

const ownMessage = z.object({
  id: z.string(),
  author: z.enum(authors),
  author_name: text,
  body: z.string(),
  body_html: z.string(),
  attachments: z.array(attachmentSchema),
  created_at: time,
})

export const ownConversation = ownTicket
  .extend({ messages: z.array(ownMessage) })
  .meta({ id: 'OwnConversation' }) satisfies z.ZodType<Answers.OwnConversation>
