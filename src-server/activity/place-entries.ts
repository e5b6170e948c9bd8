import { sql } from 'kysely'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import type { Location } from '#shared/origin/location'
import { SECOND } from '#shared/time/clock'
import { runAfterPeriod } from '../customers/schedule'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { locate } from '../origin/locate'
import { decodeRow } from '../sync/row-codec'
import { rewriteEntries } from './save-entries'

const PERIOD = 20 * SECOND
/** A look-up can take 15 seconds, and a run must end within its lease. */
const ADDRESSES_PER_RUN = 15
const ENTRIES_PER_WRITE = 500

/** No location means that it is still to be found. */
export function placed(location: Location | undefined) {
  const { country, city } = location?.kind === 'place' ? location : { country: null, city: null }
  return { placement: location?.kind ?? ('pending' as const), country, city }
}

function unplaced(db: CompanyDatabase) {
  // A partial index is used only for a literal.
  return db.selectFrom('activityEntries').where('placement', '=', sql.lit('pending'))
}

function placeAddress(company: CompanyStore, address: string | null, location: Location) {
  return company.write(SYSTEM, async (transaction) => {
    const rows = await unplaced(transaction.db)
      .selectAll()
      .where('address', '=', address)
      .limit(ENTRIES_PER_WRITE)
      .execute()
    const entries = rows.map((row) => ({ ...decodeRow('activityEntry', row), ...placed(location) }))
    await rewriteEntries(transaction, entries)
  })
}

/** Each address is looked up once for all the entries that wait for it. */
export const placeJob = defineServerJob('activity.place', z.null(), async (store, _, company) => {
  const waiting = unplaced(company.db).select('address').distinct().limit(ADDRESSES_PER_RUN)
  for (const { address } of await waiting.execute()) {
    const location = await locate(store, address ?? '')
    if (location.kind === 'postponed') return { againAt: location.until }
    await placeAddress(company, address, location)
  }
  return (await waiting.executeTakeFirst()) && { againAt: store.clock() }
})

export function placeSoon({ db, now }: CompanyTransaction): Promise<void> {
  return runAfterPeriod(db, placeJob, PERIOD, now)
}
