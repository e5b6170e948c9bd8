import { z } from 'zod'

/** For the host app's own events. The names are part of the REST API. */
export const hostNoticeKeys = [
  'general',
  'payment_failed',
  'payment_succeeded',
  'trial_ending',
] as const

export const noticeKeys = [
  ...hostNoticeKeys,
  'ticket_opened',
  'ticket_replied',
  'ticket_assigned',
  'ticket_mentioned',
  'appeal_opened',
  'ticket_woke',
  'feature_shipped',
  'company_created',
  'company_deleted',
  'invitation_received',
  'invitation_accepted',
  'invitation_declined',
  'member_removed',
  'member_left',
  'ownership_received',
  'subscription_paid',
  'subscription_unpaid',
  'subscription_ending',
] as const

export type NoticeKey = (typeof noticeKeys)[number]

/** What a system notice says: a key of the catalog, rendered in the language of whoever reads it. */
export const noticeSchema = z.object({
  /** A plain string, because a newer server may know keys that a console does not. */
  key: z.string(),
  params: z.record(z.string(), z.union([z.string(), z.number()])),
  actionUrl: z.string().nullable(),
})

export type Notice = z.infer<typeof noticeSchema>

export interface NoticeEvent {
  readonly type: 'notice.sent'
  readonly noticeId: string
  readonly key: string
}
