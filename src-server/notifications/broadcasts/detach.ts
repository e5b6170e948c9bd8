import { z } from 'zod'
import type { Subscriber } from '../../database/company-transaction'
import { defineJob } from '../../jobs/job'
import { CONTACTS_PER_CHUNK } from './attach'

/** A deleted broadcast's number is never given again, so its receipts can go at leisure. */
export const detachJob = defineJob(
  'broadcasts.detach',
  z.object({ number: z.int() }),
  async ({ db, clock }, { number }) => {
    const first = await db
      .selectFrom('recipients')
      .select('contactNumber')
      .where('notificationNumber', '=', number)
      .orderBy('contactNumber')
      .limit(1)
      .executeTakeFirst()
    if (!first) return undefined
    // By range: with a subquery, PostgreSQL compares each row with every other in a young table.
    await db
      .deleteFrom('recipients')
      .where('notificationNumber', '=', number)
      .where('contactNumber', '<', first.contactNumber + CONTACTS_PER_CHUNK)
      .execute()
    return { againAt: clock() }
  },
)

export const detachAfterDeletion: Subscriber = async (transaction, event) => {
  if (event.type === 'broadcast.deleted' && event.number !== null) {
    await detachJob.enqueue(transaction, { number: event.number })
  }
}
