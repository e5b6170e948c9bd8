import { z } from 'zod'
import { addressOf, type Contact } from '../contacts/contact'
import { line, timestamp } from '../text/fields'

export const statuses = ['wait-moderator', 'wait-customer', 'resolved'] as const
export const openStatuses = ['wait-moderator', 'wait-customer'] as const
export const priorities = ['low', 'standard', 'high'] as const
export const classifications = ['unclassified', 'bug', 'feature_request', 'task'] as const
export const progresses = ['new', 'in_progress', 'completed'] as const
/** `pending` is private, and waits for a member to decide. */
export const visibilities = ['private', 'pending', 'public'] as const
export const sources = ['console', 'api', 'import', 'widget', 'portal'] as const

const TITLE_LIMIT = 255
/** The largest integer that both databases, and the widget protocol's clients, agree on. */
export const NUMBER_LIMIT = 2 ** 31 - 1

export const titleField = line(TITLE_LIMIT)

export const ticketSchema = z.object({
  id: z.string(),
  /** Given by the server; null while the ticket exists only in a console. */
  number: z.int().nullable(),
  title: z.string(),
  status: z.enum(statuses),
  statusSince: timestamp,
  snoozed: z.boolean(),
  /** Null while snoozed: until the contact replies, which ends any snooze. */
  snoozedUntil: timestamp.nullable(),
  priority: z.enum(priorities),
  classification: z.enum(classifications),
  assigneeId: z.string().nullable(),
  /** Categories and labels, less the two categories that `classification` stands for. */
  tagIds: z.array(z.string()),
  locked: z.boolean(),
  answered: z.boolean(),
  source: z.enum(sources),
  /** The page from which it was reported, as the contact's browser described it. */
  context: z
    .object({
      url: z.string().nullable(),
      userAgent: z.string().nullable(),
      viewport: z.string().nullable(),
    })
    .nullable(),
  /** It was merged into another ticket of its contact, and is left only to lead there. */
  mergedIntoId: z.string().nullable(),
  /** It repeats another contact's ticket, which has its votes. Its conversation goes on. */
  duplicateOfId: z.string().nullable(),
  contactId: z.string(),
  // Copied from the contact, so that the queue never waits for the far larger contacts stream.
  contactName: z.string().nullable(),
  contactEmail: z.string().nullable(),
  /** The start of the latest message that is not a note. */
  preview: z.string(),
  previewIsReply: z.boolean(),
  lastMessageAt: timestamp,
  /** Messages and timeline entries share one sequence, which orders the conversation. */
  lastPosition: z.int(),
  /** Columns of an imported file that have no field here. */
  extra: z.array(z.object({ name: z.string(), value: z.string() })),
  visibility: z.enum(visibilities),
  progress: z.enum(progresses),
  /** A calendar day, "2026-03-28". */
  scheduledFor: z.string().nullable(),
  shippedAt: timestamp.nullable(),
  /** When its progress or one of its dates last changed. */
  plannedAt: timestamp,
  /** Stays true if it is taken out of Shipped, so that its voters are told only once. */
  hasShipped: z.boolean(),
  votes: z.int(),
  createdAt: timestamp,
})

export type Ticket = z.infer<typeof ticketSchema>
export type Status = Ticket['status']
export type Priority = Ticket['priority']

export const AWAKE = { snoozed: false, snoozedUntil: null } as const

type TicketStart = Pick<Ticket, 'id' | 'title' | 'source' | 'createdAt'> & Partial<Ticket>

/** A ticket before its opening message, which `withMessage` adds. */
export function newTicket(
  contact: Pick<Contact, 'id' | 'name' | 'email' | 'claimedEmail'>,
  fields: TicketStart,
): Ticket {
  return {
    number: null,
    status: 'wait-moderator',
    statusSince: fields.createdAt,
    ...AWAKE,
    priority: 'standard',
    classification: 'unclassified',
    assigneeId: null,
    tagIds: [],
    locked: false,
    answered: false,
    mergedIntoId: null,
    duplicateOfId: null,
    contactId: contact.id,
    contactName: contact.name,
    contactEmail: addressOf(contact),
    preview: '',
    previewIsReply: false,
    lastMessageAt: fields.createdAt,
    lastPosition: 0,
    extra: [],
    context: null,
    visibility: 'private',
    progress: 'new',
    scheduledFor: null,
    shippedAt: null,
    plannedAt: fields.createdAt,
    hasShipped: false,
    votes: 0,
    ...fields,
  }
}

export function withStatus(ticket: Ticket, status: Status, at: number): Ticket {
  if (ticket.status === status) return ticket
  return { ...ticket, ...(status === 'resolved' && AWAKE), status, statusSince: at }
}
