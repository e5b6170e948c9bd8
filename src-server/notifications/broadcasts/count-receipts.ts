import { setImmediate } from 'node:timers/promises'
import type { CompanyDatabase } from '../../database/company-scope'
import { numberCounter, readCounter } from '../../sync/counters'

export const CONTACTS_PER_COUNT = 25_000

/** In parts, since SQLite counts on the server's own thread, and polls would wait for all of it. */
export async function countReceipts(db: CompanyDatabase, number: number | null) {
  const total = { received: 0, read: 0 }
  const last = await readCounter(db, numberCounter('contact'))
  for (let passed = 0; passed < last; passed += CONTACTS_PER_COUNT) {
    if (passed > 0) await setImmediate()
    const { received, read } = await db
      .selectFrom('recipients')
      .select(({ fn }) => [
        fn.countAll<number>().as('received'),
        fn.count<number>('readAt').as('read'),
      ])
      .where('notificationNumber', '=', number)
      .where('contactNumber', '>', passed)
      .where('contactNumber', '<=', passed + CONTACTS_PER_COUNT)
      .executeTakeFirstOrThrow()
    total.received += received
    total.read += read
  }
  return total
}
