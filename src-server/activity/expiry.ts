import { z } from 'zod'
import { CACHED_PERIOD } from '#shared/activity/entry'
import { DAY } from '#shared/time/clock'
import type { Subscriber } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { defineJob } from '../jobs/job'
import { OFF_FEED } from '../sync/row-codec'
import { BY_TIME } from './read-log'

const BATCH = 1000

/** Says whether there may be more. Versions follow time closely enough to go by them. */
async function takeOffFeed({ db, clock }: CompanyStore): Promise<boolean> {
  const oldest = await db
    .selectFrom('activityEntries')
    .select(['id', 'createdAt'])
    .where('version', '>', OFF_FEED)
    .orderBy('version')
    .limit(BATCH)
    .execute()
  const ids = oldest
    .filter(({ createdAt }) => createdAt < clock() - CACHED_PERIOD)
    .map(({ id }) => id)
  if (ids.length === 0) return false
  await db
    .updateTable('activityEntries')
    .set({ version: OFF_FEED })
    .where('id', 'in', ids)
    .execute()
  return true
}

async function deleteExpired({ db, clock, settings }: CompanyStore): Promise<boolean> {
  const expired = db
    .selectFrom('activityEntries')
    .select('id')
    .where(BY_TIME)
    .where('createdAt', '<', clock() - settings.activity.retention)
    .limit(BATCH)
  const deletion = db.deleteFrom('activityEntries').where('id', 'in', expired)
  return (await deletion.executeTakeFirstOrThrow()).numDeletedRows === BigInt(BATCH)
}

/** Consoles drop old entries by themselves, so neither step leaves anything on the feed. */
export const expiryJob = defineJob('activity.expire', z.null(), async (company) => {
  const hasMore = (await deleteExpired(company)) || (await takeOffFeed(company))
  return { againAt: company.clock() + (hasMore ? 0 : DAY) }
})

export const scheduleExpiry: Subscriber = async (transaction, event) => {
  if (event.type === 'company.created') {
    await expiryJob.enqueue(transaction, null, transaction.now + CACHED_PERIOD)
  }
}
