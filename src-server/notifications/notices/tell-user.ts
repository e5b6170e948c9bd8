import { v5 as uuidFrom } from 'uuid'
import { z } from 'zod'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { notificationTypes } from '#shared/notifications/broadcast'
import { noticeKeys, noticeSchema } from '#shared/notifications/notice'
import { defineServerJob } from '../../jobs/job'
import { findRow } from '../../sync/row-codec'
import { mailNotice } from './mail-notice'
import { sendNotice } from './send-notice'

const userNoticeSchema = z.object({
  userId: z.string(),
  /** While the user has a notice with this code, another with it is not sent. */
  code: z.string(),
  key: z.enum(noticeKeys),
  params: noticeSchema.shape.params,
  type: z.enum(notificationTypes).optional(),
  /** For a notice whose subject sends a mail of its own. */
  withoutMail: z.boolean().optional(),
})

/**
 * Tells a user something in the bell and by email. The notice is the platform company's, so it
 * reaches them in any company, or in none. A job carries it there, since a transaction that holds
 * one company's lock must not wait for the platform's.
 */
export const tellUser = defineServerJob(
  'notices.tell-user',
  userNoticeSchema,
  (store, { userId, withoutMail, ...content }) =>
    store.company(PLATFORM.id).write(SYSTEM, async (transaction) => {
      const code = `${content.code}:${userId}`
      const notice = { ...content, code, id: uuidFrom(code, PLATFORM.id), actionUrl: null }
      const contact = await findRow(transaction.db, 'contact', userId)
      const isNew = contact && (await sendNotice(transaction, { ...notice, to: { userId } }))
      if (isNew && !withoutMail) await mailNotice(transaction, notice, contact)
      return undefined
    }),
)
