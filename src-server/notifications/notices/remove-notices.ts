import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import { inBatches } from '../../database/batches'
import type { CompanyDatabase } from '../../database/company-scope'
import type { Subscriber } from '../../database/company-transaction'
import { defineJob } from '../../jobs/job'

const EXPIRED_PER_RUN = 500

async function removeNotices(db: CompanyDatabase, notices: readonly { number: number | null }[]) {
  for (const numbers of inBatches(notices.map(({ number }) => Number(number)))) {
    await db.deleteFrom('recipients').where('notificationNumber', 'in', numbers).execute()
    await db.deleteFrom('notifications').where('number', 'in', numbers).execute()
  }
}

/** Readers stop seeing a notice when it expires. This only clears it away. */
export const expireJob = defineJob('notices.expire', z.null(), (company) =>
  company.write(SYSTEM, async ({ db, feed, now }) => {
    const expired = await db
      .selectFrom('notifications')
      .leftJoin('inboxItems', 'inboxItems.id', 'notifications.id')
      .select(['notifications.number', 'inboxItems.id as itemId'])
      .where('notifications.delivery', 'is', null)
      .where('notifications.visibleUntil', '<=', now)
      .where('notifications.notice', 'is not', null)
      .limit(EXPIRED_PER_RUN)
      .execute()
    for (const { itemId } of expired) if (itemId) await feed.remove('inboxItem', itemId)
    await removeNotices(db, expired)
    return { againAt: expired.length < EXPIRED_PER_RUN ? now + DAY : now }
  }),
)

export const scheduleExpiry: Subscriber = async (transaction, event) => {
  if (event.type === 'company.created') {
    await expireJob.enqueue(transaction, null, transaction.now + DAY)
  }
}

/** Members' notices can stay: they name a ticket, and hold nothing that its contact wrote. */
export const eraseNotices: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.deleted') return
  // Not a join, for which SQLite would walk through every receipt of the company.
  const receipts = db.selectFrom('recipients').selectAll().where('contactNumber', '=', event.number)
  for (const numbers of inBatches(
    (await receipts.execute()).map((row) => row.notificationNumber),
  )) {
    const notices = db.selectFrom('notifications').select('number').where('notice', 'is not', null)
    await removeNotices(db, await notices.where('number', 'in', numbers).execute())
  }
}
