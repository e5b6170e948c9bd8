import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import type { Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { prunedCounter, raiseCounter } from './counters'

/** A console that was away for longer rebuilds its cache. Its outbox is not affected. */
const RETENTION = 90 * DAY

export const pruneJob = defineJob('sync.prune', z.null(), (company) =>
  company.write(SYSTEM, async ({ db, now }) => {
    const dropped = await db
      .selectFrom('tombstones')
      .select((eb) => ['stream', eb.fn.max('version').as('version')])
      .where('deletedAt', '<', now - RETENTION)
      .groupBy('stream')
      .execute()
    for (const { stream, version } of dropped)
      await raiseCounter(db, prunedCounter(stream), version)
    await db
      .deleteFrom('tombstones')
      .where('deletedAt', '<', now - RETENTION)
      .execute()
    await db
      .deleteFrom('mutationOutcomes')
      .where('createdAt', '<', now - RETENTION)
      .execute()
    return { againAt: now + DAY }
  }),
)

export const schedulePruning: Subscriber = async (transaction, event) => {
  if (event.type === 'company.created') {
    await pruneJob.enqueue(transaction, null, transaction.now + DAY)
  }
}
