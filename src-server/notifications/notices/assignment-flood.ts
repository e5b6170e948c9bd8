import type { NoticeKey } from '#shared/notifications/notice'
import { MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'

const NOTICES_PER_MINUTE = 5

/** A thousand tickets assigned or woken at once must not bury all else in the assignee's bell. */
export async function hasHeardEnough(
  { db, now }: CompanyTransaction,
  userId: string,
  key: NoticeKey = 'ticket_assigned',
) {
  const latest = await db
    .selectFrom('inboxItems')
    .select('id')
    .where('userId', '=', userId)
    .where('publishedAt', '>', now - MINUTE)
    .where('readAt', 'is', null)
    .where('notice', 'like', `%"key":"${key}"%`)
    .limit(NOTICES_PER_MINUTE)
    .execute()
  return latest.length === NOTICES_PER_MINUTE
}
