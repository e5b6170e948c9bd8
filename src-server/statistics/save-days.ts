import { setImmediate } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { SYSTEM } from '#shared/events/domain-event'
import type { DailyStatistics } from '#shared/statistics/entities'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { findRows } from '../sync/row-codec'

const DAYS_PER_WRITE = 30

export const NO_TICKETS = { work: [], backlogChange: 0, votes: 0, highlights: null }
export const NO_CONTACTS = { newContacts: 0, census: null }

type Part = Partial<Omit<DailyStatistics, 'id'>>

const emptyDay = (id: string): DailyStatistics => ({ id, ...NO_TICKETS, ...NO_CONTACTS })
const isEmpty = (day: DailyStatistics) => isDeepStrictEqual(day, emptyDay(day.id))

/**
 * Replaces one count's fields on every day, with `nothing` where it found nothing. The company's lock
 * is taken only for days that differ.
 */
export async function saveDays(
  company: CompanyStore,
  counted: ReadonlyMap<string, Part>,
  nothing: Part,
): Promise<void> {
  async function changesAmong(db: CompanyDatabase, ids: string[]): Promise<DailyStatistics[]> {
    const stored = await findRows(db, 'dailyStatistics', 'id', ids)
    return ids.flatMap((id) => {
      const before = stored.find((day) => day.id === id) ?? emptyDay(id)
      const after = { ...before, ...nothing, ...counted.get(id) }
      return isDeepStrictEqual(before, after) ? [] : [after]
    })
  }

  const stored = await company.db.selectFrom('dailyStatistics').select('id').execute()
  const days = new Set([...counted.keys(), ...stored.map(({ id }) => id)])
  for (const batch of inBatches([...days].sort().reverse(), DAYS_PER_WRITE)) {
    const ids = (await changesAmong(company.db, batch)).map(({ id }) => id)
    if (ids.length > 0) {
      await company.write(SYSTEM, async ({ db, feed }) => {
        // The other count may have written its own fields since.
        const changed = await changesAmong(db, ids)
        await feed.put(
          'dailyStatistics',
          changed.filter((day) => !isEmpty(day)),
        )
        for (const { id } of changed.filter(isEmpty)) await feed.remove('dailyStatistics', id)
      })
    }
    await setImmediate()
  }
}
