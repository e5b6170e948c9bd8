import type { CompanyDatabase } from '../../database/company-scope'
import { contactRanges } from './contact-ranges'

export async function countReceipts(db: CompanyDatabase, number: number | null) {
  const total = { received: 0, read: 0 }
  for await (const { passed, upTo } of contactRanges(db)) {
    const { received, read } = await db
      .selectFrom('recipients')
      .select(({ fn }) => [
        fn.countAll<number>().as('received'),
        fn.count<number>('readAt').as('read'),
      ])
      .where('notificationNumber', '=', number)
      .where('contactNumber', '>', passed)
      .where('contactNumber', '<=', upTo)
      .executeTakeFirstOrThrow()
    total.received += received
    total.read += read
  }
  return total
}
