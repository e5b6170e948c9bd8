import { z } from 'zod'
import type { Subscriber } from '../../database/company-transaction'
import { defineJob } from '../../jobs/job'
import { CONTACTS_PER_CHUNK } from './attach'

/** A deleted broadcast's number is never given again, so its receipts can go at leisure. */
export const detachJob = defineJob(
  'broadcasts.detach',
  z.object({ number: z.int() }),
  async ({ db, clock }, { number }) => {
    const some = db
      .selectFrom('recipients')
      .select('contactNumber')
      .where('notificationNumber', '=', number)
      .limit(CONTACTS_PER_CHUNK)
    const { numDeletedRows } = await db
      .deleteFrom('recipients')
      .where('notificationNumber', '=', number)
      .where('contactNumber', 'in', some)
      .executeTakeFirstOrThrow()
    return numDeletedRows < CONTACTS_PER_CHUNK ? undefined : { againAt: clock() }
  },
)

export const detachAfterDeletion: Subscriber = async (transaction, event) => {
  if (event.type === 'broadcast.deleted' && event.number !== null) {
    await detachJob.enqueue(transaction, { number: event.number })
  }
}
