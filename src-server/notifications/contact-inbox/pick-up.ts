import type { ExpressionBuilder } from 'kysely'
import { audienceSchema, criteriaFor } from '#shared/notifications/audience'
import type { Visitor } from '../../customers/visitor'
import { inBatches } from '../../database/batches'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTables } from '../../database/tables'
import { markReceiptsChanged } from '../../statistics/stale'
import { matching } from '../broadcasts/audience-condition'
import { receivedBy, type Received } from './entry'

export type Reader = Pick<Visitor, 'company' | 'contact' | 'details'>

/** An audience can have some 1,600 parameters, and a statement only so many. */
const AUDIENCES_PER_QUERY = 10

export const visibleAt = (now: number) => (eb: ExpressionBuilder<CompanyTables, 'notifications'>) =>
  eb.and([
    eb('publishedAt', '<=', now),
    eb('withdrawnAt', 'is', null),
    eb('visibleUntil', 'is', null).or('visibleUntil', '>', now),
  ])

function visibleOngoing(db: CompanyDatabase, contactNumber: number, now: number) {
  return db
    .selectFrom('notifications')
    .leftJoin('recipients', (join) =>
      join.onRef('notificationNumber', '=', 'number').on('contactNumber', '=', contactNumber),
    )
    .select(['number', 'audience', 'senderEmail', 'receivedAt'])
    .where('delivery', '=', 'ongoing')
    .where(visibleAt(now))
    .execute()
}

type Ongoing = Awaited<ReturnType<typeof visibleOngoing>>[number]

const audienceKey = ({ audience, senderEmail }: Ongoing) => JSON.stringify([audience, senderEmail])

/** Most broadcasts share a few audiences, and each of those is tested once. */
async function matchedAudiences(reader: Reader, broadcasts: readonly Ongoing[], now: number) {
  const { company, contact, details } = reader
  const distinct = new Map(broadcasts.map((broadcast) => [audienceKey(broadcast), broadcast]))
  const matched = new Set<string>()
  for (const batch of inBatches([...distinct.values()], AUDIENCES_PER_QUERY)) {
    const tests = batch.map(({ audience, senderEmail }) => {
      const occasion = { now, timeZone: details.timeZone, senderEmail }
      return matching(criteriaFor(audienceSchema.parse(JSON.parse(audience)), occasion))
    })
    const results = await company.db
      .selectFrom('contacts')
      .select((eb) => tests.map((test, index) => eb.parens(test(eb)).as(`test${index}`)))
      .where('id', '=', contact.id)
      .executeTakeFirst()
    const passed = batch.filter((_, index) => results?.[`test${index}`])
    for (const broadcast of passed) matched.add(audienceKey(broadcast))
  }
  return matched
}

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
async function pickUpOngoing(reader: Reader, now: number): Promise<number[]> {
  const ongoing = await visibleOngoing(reader.company.db, Number(reader.contact.number), now)
  const matched = await matchedAudiences(reader, ongoing, now)
  const matches = (broadcast: Ongoing) => matched.has(audienceKey(broadcast))
  const numbersOf = (broadcasts: Ongoing[]) => broadcasts.map(({ number }) => Number(number))
  const fresh = ongoing.filter((broadcast) => broadcast.receivedAt === null && matches(broadcast))
  await receive(reader, numbersOf(fresh), now)
  return numbersOf(ongoing.filter((other) => other.receivedAt !== null && !matches(other)))
}

/** Delivers the ongoing broadcasts. Gives the way to ask, with any handle, what the reader sees. */
export async function openReceipts(reader: Reader, now: number) {
  const outgrown = await pickUpOngoing(reader, now)
  return (db: CompanyDatabase): Received => {
    const current = receivedBy(db, Number(reader.contact.number)).where(visibleAt(now))
    return outgrown.length > 0 ? current.where('number', 'not in', outgrown) : current
  }
}
