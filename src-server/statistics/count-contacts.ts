import { sql } from 'kysely'
import type { DailyStatistics } from '#shared/statistics/entities'
import { DAY, HOUR } from '#shared/time/clock'
import { readCompany } from '../companies/read-company'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { calendarOf } from './calendar'
import { inChunks } from './chunks'
import { NO_CONTACTS, saveDays } from './save-days'
import { COUNT_JOB, jobRow } from './subjects'

const CONTACTS_PER_CHUNK = 2000

function contactsAfter(db: CompanyDatabase, number: number, limit: number) {
  const identified = sql<number>`case when coalesce(external_id, email) is null then 0 else 1 end`
  return db
    .selectFrom('contacts')
    .select(['number', 'createdAt', 'lastSeenAt', identified.as('identified')])
    .where('number', '>', number)
    .orderBy('number')
    .limit(limit)
    .execute()
}

/** Contacts stop being active without any change that could tell of it. */
async function countAgainNextHour({ db }: CompanyStore, now: number): Promise<void> {
  const hour = Math.floor(now / HOUR) + 1
  await db
    .insertInto('jobs')
    .values(jobRow(`${COUNT_JOB}:${hour}`, COUNT_JOB, 'contacts', hour * HOUR))
    .onConflict((conflict) => conflict.column('id').doNothing())
    .execute()
}

export async function countContacts(company: CompanyStore): Promise<void> {
  const { db } = company
  const now = company.clock()
  const dayOf = calendarOf((await readCompany(db)).timeZone)
  const census = { identified: 0, anonymous: 0, active: 0 }
  const days = new Map<string, Pick<DailyStatistics, 'newContacts' | 'census'>>()

  type Counted = Awaited<ReturnType<typeof contactsAfter>>[number]
  const chunks = inChunks<Counted>(CONTACTS_PER_CHUNK, (last, size) =>
    contactsAfter(db, last?.number ?? 0, size),
  )
  for await (const contacts of chunks) {
    for (const { identified, lastSeenAt, createdAt } of contacts) {
      census[identified ? 'identified' : 'anonymous']++
      if (lastSeenAt !== null && lastSeenAt > now - DAY) census.active++
      const day = dayOf(createdAt)
      days.set(day, { newContacts: (days.get(day)?.newContacts ?? 0) + 1, census: null })
    }
  }

  if (days.size > 0) days.set(dayOf(now), { ...NO_CONTACTS, ...days.get(dayOf(now)), census })
  await saveDays(company, days, NO_CONTACTS)
  if (census.active > 0) await countAgainNextHour(company, now)
}
