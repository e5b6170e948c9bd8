import { inBatches } from '../../database/batches'
import type { CompanyDatabase } from '../../database/company-scope'
import type { Subscriber } from '../../database/company-transaction'
import { markReceiptsChanged } from '../../statistics/stale'
import { findRow } from '../../sync/row-codec'

function numbersOf(receipts: readonly { notificationNumber: number }[]): number[] {
  return receipts.map(({ notificationNumber }) => notificationNumber)
}

/** Takes away a contact's receipts, and gives them. */
function takeReceipts(db: CompanyDatabase, contactNumber: number) {
  return db
    .deleteFrom('recipients')
    .where('contactNumber', '=', contactNumber)
    .returning(['notificationNumber', 'receivedAt', 'readAt'])
    .execute()
}

/** Where both contacts have a receipt, the earlier arrival and the earlier reading hold. */
export const moveReceipts: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.merged' || event.formerNumber === null) return
  const contactNumber = Number((await findRow(db, 'contact', event.contactId))?.number)
  for (const batch of inBatches(await takeReceipts(db, event.formerNumber))) {
    await db
      .insertInto('recipients')
      .values(batch.map((receipt) => ({ ...receipt, contactNumber })))
      .onConflict((conflict) =>
        conflict.columns(['notificationNumber', 'contactNumber']).doUpdateSet((eb) => {
          const earlier = (column: 'receivedAt' | 'readAt') =>
            eb
              .case()
              .when(`excluded.${column}`, '<', eb.ref(`recipients.${column}`))
              .thenRef(`excluded.${column}`)
              .else(eb.fn.coalesce(`recipients.${column}`, `excluded.${column}`))
              .end()
          return { receivedAt: earlier('receivedAt').$notNull(), readAt: earlier('readAt') }
        }),
      )
      .execute()
    await markReceiptsChanged(db, numbersOf(batch))
  }
}

/** It runs after the subscriber that erases a contact's notices, which finds them by these. */
export const eraseReceipts: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.deleted' || event.number === null) return
  for (const batch of inBatches(await takeReceipts(db, event.number))) {
    await markReceiptsChanged(db, numbersOf(batch))
  }
}
