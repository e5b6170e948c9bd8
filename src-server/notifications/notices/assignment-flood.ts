import { MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'

const NOTICES_PER_MINUTE = 5

/** A thousand tickets assigned at once must not bury everything else in the assignee's bell. */
export async function hasHeardEnough({ db, now }: CompanyTransaction, userId: string) {
  const latest = await db
    .selectFrom('inboxItems')
    .select('id')
    .where('userId', '=', userId)
    .where('publishedAt', '>', now - MINUTE)
    .where('readAt', 'is', null)
    .where('notice', 'like', '%"key":"ticket_assigned"%')
    .limit(NOTICES_PER_MINUTE)
    .execute()
  return latest.length === NOTICES_PER_MINUTE
}
