import { setImmediate } from 'node:timers/promises'
import type { CompanyDatabase } from '../../database/company-scope'
import { numberCounter, readCounter } from '../../sync/counters'

export const CONTACTS_PER_COUNT = 25_000

/**
 * The contacts' numbers, in ranges that begin after `passed` and end with `upTo`. SQLite counts on
 * the server's own thread, and polls would otherwise wait for all of a count.
 */
export async function* contactRanges(db: CompanyDatabase) {
  const last = await readCounter(db, numberCounter('contact'))
  for (let passed = 0; passed < last; passed += CONTACTS_PER_COUNT) {
    if (passed > 0) await setImmediate()
    yield { passed, upTo: passed + CONTACTS_PER_COUNT }
  }
}
