import type { PhraseName } from '#shared/wording/phrase'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { raiseCounter, readCounter } from '../sync/counters'

/** The rows cannot tell the time of the last change, since a reset leaves none. */
const counterOf = (language: string) => `reworded:${language}`

/** When the company last changed a message in that language, or 0. */
export const lastChangeOf = (db: CompanyDatabase, language: string) =>
  readCounter(db, counterOf(language))

/** No two changes get the same time, so that it can stand for the content in a hash. */
export async function noteChanges({ db, now }: CompanyTransaction, changed: readonly PhraseName[]) {
  for (const language of new Set(changed.map(({ language }) => language))) {
    const time = Math.max(now, (await lastChangeOf(db, language)) + 1)
    await raiseCounter(db, counterOf(language), time)
  }
}

export const noteEdit: Subscriber = async (transaction, event) => {
  if (event.type === 'wording.changed' || event.type === 'wording.removed') {
    await noteChanges(transaction, [event])
  }
}
