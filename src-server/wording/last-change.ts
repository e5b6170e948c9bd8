import type { PhraseName } from '#shared/wording/phrase'
import { rewordable } from '#shared/wording/rewordable'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import { raiseCounter, readCounter } from '../sync/counters'

/** The rows cannot tell the time of the last change, since a reset leaves none. */
const counterOf = (language: string) => `reworded:${language}`

export async function noteChanges({ db, now }: CompanyTransaction, changed: readonly PhraseName[]) {
  const overrides = changed.filter(({ key }) => rewordable.has(key))
  for (const language of new Set(overrides.map(({ language }) => language))) {
    await raiseCounter(db, counterOf(language), now)
  }
}

/** When the company last reworded or reset a bundled message in that language, or 0. */
export const lastChangeOf = (db: CompanyDatabase, language: string) =>
  readCounter(db, counterOf(language))
