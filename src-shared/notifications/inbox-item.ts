import { z } from 'zod'
import { timestamp } from '../text/fields'
import { notificationTypes } from './broadcast'
import { noticeSchema } from './notice'

/**
 * A member's receipt of a notification. Unlike a contact's it is synced, to that member alone, and
 * it carries what the notification says, so that the bell works offline.
 */
export const inboxItemSchema = z.object({
  /** The notification's. */
  id: z.string(),
  notificationNumber: z.int(),
  userId: z.string(),
  type: z.enum(notificationTypes),
  notice: noticeSchema,
  publishedAt: timestamp,
  visibleUntil: timestamp,
  readAt: timestamp.nullable(),
})

export type InboxItem = z.infer<typeof inboxItemSchema>
