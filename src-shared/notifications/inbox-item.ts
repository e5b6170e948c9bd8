import { z } from 'zod'
import type { Translate } from '../i18n/catalog'
import { timestamp } from '../text/fields'
import { notificationTypes } from './broadcast'
import { noticeSchema, type Notice } from './notice'
import { noticeInMarkdown } from './notice-words'
import { wordingSchema, type Wording } from './wording'

/**
 * A member's receipt of a notification. Unlike a contact's it is synced, to that member alone, and
 * it carries what the notification says, so that the bell works offline.
 */
export const inboxItemSchema = z.object({
  /** The notification's, unless it mirrors a receipt in the platform company. */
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

const BROADCAST = 'broadcast'

/** An operator's broadcast travels as a notice that brings its own words. */
export function asNotice({ locale, title, preview, body }: Wording): Notice {
  return { key: BROADCAST, params: { locale, title, preview, body }, actionUrl: null }
}

export const isBroadcast = ({ notice }: InboxItem) => notice.key === BROADCAST

export function itemWording(t: Translate, item: InboxItem): Omit<Wording, 'locale'> {
  const { notice } = item
  return isBroadcast(item) ? wordingSchema.parse(notice.params) : noticeInMarkdown(t, notice)
}
