import type { Expression, ExpressionBuilder } from 'kysely'
import { memoizedUpTo } from '#shared/functions/memoized'
import { audienceSchema, criteriaFor } from '#shared/notifications/audience'
import { isInAudience } from '#shared/notifications/audience-match'
import type { Visitor } from '../../customers/visitor'
import { inBatches } from '../../database/batches'
import type { CompanyDatabase } from '../../database/company-scope'
import { prepared, type Slots } from '../../database/prepared'
import type { CompanyTables } from '../../database/tables'
import { markReceiptsChanged } from '../../statistics/stale'
import { receivedBy, type Received } from './entry'

export type Reader = Pick<Visitor, 'company' | 'contact' | 'details'>

type Moment = number | Expression<number>

export const visibleAt = (now: Moment) => (eb: ExpressionBuilder<CompanyTables, 'notifications'>) =>
  eb.and([
    eb('publishedAt', '<=', now),
    eb('withdrawnAt', 'is', null),
    eb('visibleUntil', 'is', null).or('visibleUntil', '>', now),
  ])

const visibleOngoing = prepared((db, slot: Slots<{ contactNumber: number; now: number }>) =>
  db
    .selectFrom('notifications')
    .leftJoin('recipients', (join) =>
      join
        .onRef('notificationNumber', '=', 'number')
        .on('contactNumber', '=', slot('contactNumber')),
    )
    .select(['number', 'audience', 'senderEmail', 'receivedAt'])
    .where('delivery', '=', 'ongoing')
    .where(visibleAt(slot('now'))),
)

const audienceIn = memoizedUpTo(1000, (stored: string) => audienceSchema.parse(JSON.parse(stored)))

/** Selected from the contact's row, so that one who has just been erased gets no receipt. */
async function receive({ company, contact }: Reader, numbers: readonly number[], now: number) {
  for (const batch of inBatches(numbers)) {
    await company.db
      .insertInto('recipients')
      .columns(['notificationNumber', 'contactNumber', 'receivedAt'])
      .expression((eb) =>
        eb
          .selectFrom(['contacts', 'notifications'])
          .select(['notifications.number as of', 'contacts.number as by', eb.lit(now).as('now')])
          .where('contacts.id', '=', contact.id)
          .where('notifications.number', 'in', batch)
          // Two requests that insert in the same order cannot deadlock.
          .orderBy('notifications.number'),
      )
      .onConflict((conflict) =>
        conflict.columns(['notificationNumber', 'contactNumber']).doNothing(),
      )
      .execute()
    await markReceiptsChanged(company.db, batch)
  }
}

/**
 * Writes a receipt for each ongoing broadcast that the contact matches and has not had yet. Gives
 * the numbers of those that they have had and match no longer.
 */
export async function pickUpOngoing(reader: Reader, now: number): Promise<number[]> {
  const { company, contact, details } = reader
  const ongoing = await visibleOngoing(company.db, { contactNumber: Number(contact.number), now })
  const fresh: number[] = []
  const outgrown: number[] = []
  for (const { number, audience, senderEmail, receivedAt } of ongoing) {
    const occasion = { now, timeZone: details.timeZone, senderEmail }
    const matches = isInAudience(contact, criteriaFor(audienceIn(audience), occasion))
    if (matches && receivedAt === null) fresh.push(Number(number))
    if (!matches && receivedAt !== null) outgrown.push(Number(number))
  }
  await receive(reader, fresh, now)
  return outgrown
}

/** What a contact sees, once `pickUpOngoing` has said what they have outgrown. */
export function visibleTo(
  db: CompanyDatabase,
  { number }: Reader['contact'],
  now: number,
  outgrown: readonly number[],
): Received {
  const current = receivedBy(db, Number(number)).where(visibleAt(now))
  return outgrown.length > 0 ? current.where('number', 'not in', outgrown) : current
}
