import { z } from 'zod'
import { timestamp } from '../text/fields'
import { audienceSchema, EVERYONE, isEveryone } from './audience'
import { wordingFor, wordingSchema } from './wording'

export const notificationTypes = ['info', 'warning'] as const
/** `snapshot` reaches those who match when it is sent; `ongoing`, whoever does while it shows. */
export const deliveries = ['snapshot', 'ongoing'] as const

/** A walk through the contacts, in the order of their numbers. */
const progressSchema = z.object({
  passed: z.int(),
  /** Contacts who come later than the send are left out. The server fills this in. */
  last: z.int().nullable(),
  attached: z.int(),
  /** The time to which the audience's "today" and ages refer. */
  asOf: timestamp,
})

export type Progress = z.infer<typeof progressSchema>

export const broadcastSchema = z.object({
  id: z.string(),
  /** Broadcasts and system notices share one sequence. */
  number: z.int().nullable(),
  type: z.enum(notificationTypes),
  wordings: z.array(wordingSchema),
  /** The company's default language when the broadcast was begun. It alone is required. */
  defaultLocale: z.string(),
  audience: audienceSchema,
  /** Null until someone chooses, or it is sent. See `deliveryOf`. */
  delivery: z.enum(deliveries).nullable(),
  visibleFrom: timestamp.nullable(),
  visibleUntil: timestamp.nullable(),
  /** The zone in which those two times are entered and shown. */
  timeZone: z.string(),
  senderName: z.string().nullable(),
  senderEmail: z.string().nullable(),
  sentAt: timestamp.nullable(),
  /** Set while recipients are being attached. */
  progress: progressSchema.nullable(),
  /** From when readers see it: null until its recipients are attached, and never before its start. */
  publishedAt: timestamp.nullable(),
  withdrawnAt: timestamp.nullable(),
  createdAt: timestamp,
})

export type Broadcast = z.infer<typeof broadcastSchema>
export type NotificationType = Broadcast['type']

export type BroadcastEvent = { readonly broadcastId: string } & (
  | { readonly type: 'broadcast.created' | 'broadcast.corrected' | 'broadcast.withdrawn' }
  | { readonly type: 'broadcast.sent' | 'broadcast.resent' }
  | { readonly type: 'broadcast.delivered'; readonly attached: number }
  | { readonly type: 'broadcast.deleted'; readonly number: number | null }
)

type Start = Pick<Broadcast, 'id' | 'defaultLocale' | 'timeZone' | 'createdAt'>

export function newBroadcast(fields: Start & Partial<Broadcast>): Broadcast {
  return {
    number: null,
    type: 'info',
    wordings: [],
    audience: EVERYONE,
    delivery: null,
    visibleFrom: null,
    visibleUntil: null,
    senderName: null,
    senderEmail: null,
    sentAt: null,
    progress: null,
    publishedAt: null,
    withdrawnAt: null,
    ...fields,
  }
}

export function deliveryOf({ delivery, audience }: Pick<Broadcast, 'delivery' | 'audience'>) {
  return delivery ?? (isEveryone(audience) ? 'ongoing' : 'snapshot')
}

export function titleOf({
  wordings,
  defaultLocale,
}: Pick<Broadcast, 'wordings' | 'defaultLocale'>) {
  return wordingFor(wordings, defaultLocale, null).title
}

export type Visibility = Pick<
  Broadcast,
  'sentAt' | 'publishedAt' | 'visibleFrom' | 'visibleUntil' | 'withdrawnAt'
>

export function stateOf(broadcast: Visibility, now: number) {
  const { sentAt, publishedAt, visibleFrom, visibleUntil, withdrawnAt } = broadcast
  if (sentAt === null) return 'draft'
  if (withdrawnAt !== null) return 'withdrawn'
  if (visibleUntil !== null && visibleUntil <= now) return 'expired'
  if (publishedAt === null) return 'sending'
  return visibleFrom !== null && visibleFrom > now ? 'scheduled' : 'active'
}
