import { z } from 'zod'
import { attachmentSchema } from '#shared/attachments/attachment'
import { contactSchema } from '#shared/contacts/contact'
import { audienceSchema } from '#shared/notifications/audience'
import { deliveries, notificationTypes } from '#shared/notifications/broadcast'
import { authors } from '#shared/tickets/message'
import { ticketSchema } from '#shared/tickets/ticket'
import type { presentContact } from '../../contacts/rest-shape'
import type { presentBroadcast } from '../../notifications/broadcasts/rest-shape'
import type { presentNotice } from '../../notifications/notices/rest-shape'
import type { presentMessage, presentTickets } from '../../tickets/present'

// Each `satisfies` stops the build when a presenter gains a field that is not described here.

const text = z.string().nullable()
const time = z.iso.datetime()
const texts = z.record(z.string(), z.string())
const segments = z.record(z.string(), z.array(z.string()))

export const message = z
  .object({
    id: z.string(),
    ticket_id: z.string(),
    author: z.enum(authors),
    author_name: text,
    internal: z.boolean(),
    body: z.string(),
    attachments: z.array(attachmentSchema.extend({ path: z.string() })),
    created_at: time,
  })
  .meta({ id: 'Message' }) satisfies z.ZodType<ReturnType<typeof presentMessage>>

export const ticket = ticketSchema
  .pick({ id: true, number: true, title: true, status: true, priority: true, classification: true })
  .extend({
    ...ticketSchema.pick({ locked: true, source: true, visibility: true, progress: true }).shape,
    categories: z.array(z.string()),
    labels: z.array(z.string()),
    context: z.object({ url: text, user_agent: text, viewport: text }).nullable(),
    scheduled_for: z.iso.date().nullable(),
    shipped_at: time.nullable(),
    votes: z.int(),
    merged_into_id: text,
    duplicate_of_id: text,
    assignee: z.object({ id: z.string(), name: z.string(), email: z.string() }).nullable(),
    contact: z.object({ id: z.string(), email: text, name: text }),
    extra: texts,
    created_at: time,
    last_message_at: time,
  })
  .meta({ id: 'Ticket' }) satisfies z.ZodType<Awaited<ReturnType<typeof presentTickets>>[number]>

export const conversation = ticket
  .extend({ messages: z.array(message) })
  .meta({ id: 'Conversation' })

export const contact = contactSchema
  .pick({ id: true, number: true, name: true, locale: true, country: true, sex: true, muted: true })
  .extend({
    external_id: text,
    email: text,
    email_is_trusted: z.boolean(),
    birth_date: z.iso.date().nullable(),
    registered_at: time.nullable(),
    last_seen_at: time.nullable(),
    email_verified: z.boolean().nullable(),
    phone_verified: z.boolean().nullable(),
    info: texts,
    segments,
    created_at: time,
  })
  .meta({ id: 'Contact' }) satisfies z.ZodType<ReturnType<typeof presentContact>>

export const segment = z
  .object({ identifier: z.string(), values: z.array(z.string()), allow_new_values: z.boolean() })
  .meta({ id: 'Segment' })

const audience = audienceSchema
  .pick({ countries: true, languages: true, sexes: true, registered: true, activity: true })
  .extend({
    min_age: audienceSchema.shape.minAge,
    max_age: audienceSchema.shape.maxAge,
    email_verified: audienceSchema.shape.emailVerified,
    phone_verified: audienceSchema.shape.phoneVerified,
    segments,
    segment_match: audienceSchema.shape.segmentMatch,
  })

export const broadcast = z
  .object({
    id: z.string(),
    number: z.int().nullable(),
    state: z.enum(['draft', 'sending', 'scheduled', 'active', 'expired', 'withdrawn']),
    type: z.enum(notificationTypes),
    title: texts,
    preview: texts,
    body: texts,
    audience,
    delivery: z.enum(deliveries),
    visible_from: time.nullable(),
    visible_until: time.nullable(),
    time_zone: z.string(),
    attaching: z.boolean(),
    sent_at: time.nullable(),
    withdrawn_at: time.nullable(),
    created_at: time,
    received: z.int(),
    read: z.int(),
  })
  .meta({ id: 'Broadcast' }) satisfies z.ZodType<ReturnType<typeof presentBroadcast>>

export const notice = z
  .object({
    id: z.string(),
    contact_id: z.string(),
    key: z.string(),
    params: z.record(z.string(), z.union([z.string(), z.number()])),
    code: text,
    type: z.enum(notificationTypes),
    action_url: text,
    created_at: time,
    expires_at: time.nullable(),
    email_queued: z.boolean(),
  })
  .meta({ id: 'Notice' }) satisfies z.ZodType<ReturnType<typeof presentNotice>>
