import { z } from 'zod'
import type { Contact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'
import { memoized, memoizedUpTo } from '#shared/functions/memoized'
import { MINUTE } from '#shared/time/clock'
import { dayAt, startOfDay } from '#shared/time/zones'
import type { CompanyTransaction } from '../database/company-transaction'
import { prepared, type Slots } from '../database/prepared'
import type { CompanyStore } from '../database/store'
import { defineJob } from '../jobs/job'
import { markStale } from '../statistics/stale'
import { findRows } from '../sync/row-codec'
import { runAfterPeriod } from './schedule'

const VISITS_PER_RUN = 500

/** Being seen is no edit, so it emits no event. Says whether there may be more to do. */
async function rollUpSome(transaction: CompanyTransaction): Promise<boolean> {
  const { db, feed } = transaction
  const visits = await db.selectFrom('visits').selectAll().limit(VISITS_PER_RUN).execute()
  if (visits.length === 0) return false
  const times = new Map(visits.map(({ contactId, seenAt }) => [contactId, seenAt]))
  const ids = [...times.keys()]
  const seen = (await findRows(db, 'contact', 'id', ids)).flatMap((contact) => {
    const lastSeenAt = times.get(contact.id) ?? 0
    return lastSeenAt > (contact.lastSeenAt ?? 0) ? [{ ...contact, lastSeenAt }] : []
  })
  await feed.put('contact', seen)
  if (seen.length > 0) await markStale(transaction, ['contacts'])
  await db.deleteFrom('visits').where('contactId', 'in', ids).execute()
  return visits.length === VISITS_PER_RUN
}

export const visitsJob = defineJob('customers.rollUpVisits', z.null(), (company) =>
  company.write(SYSTEM, async (transaction) =>
    (await rollUpSome(transaction)) ? { againAt: transaction.now } : undefined,
  ),
)

const visitOf = prepared((db, slot: Slots<{ contactId: string }>) =>
  db.selectFrom('visits').select('seenAt').where('contactId', '=', slot('contactId')),
)

/** Every zone's days begin on a quarter of an hour, and asking `Intl` costs more than a query. */
const QUARTER = 15 * MINUTE
const dayStartIn = memoized((timeZone: string) =>
  memoizedUpTo(1, (quarter: number) => startOfDay(dayAt(quarter * QUARTER, timeZone), timeZone)),
)

/** Notes the time of a contact's first request of the day. Any later one only reads. */
export async function noteVisit(
  { db, clock }: CompanyStore,
  { id: contactId, lastSeenAt }: Contact,
  timeZone: string,
): Promise<void> {
  const now = clock()
  if (lastSeenAt !== null && lastSeenAt >= dayStartIn(timeZone)(Math.floor(now / QUARTER))) return
  if ((await visitOf(db, { contactId })).length > 0) return
  // The job comes first, so that a crash in between leaves no visit that nothing will collect.
  await runAfterPeriod(db, visitsJob, MINUTE, now)
  await db
    .insertInto('visits')
    .values({ contactId, seenAt: now })
    .onConflict((conflict) => conflict.column('contactId').doNothing())
    .execute()
}
