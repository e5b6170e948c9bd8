import { setTimeout } from 'node:timers/promises'
import { SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import { locate, locateWithoutNetwork } from '../origin/locate'

/** How long a reader waits for an outside service. Its answer is kept, however late. */
const PATIENCE = SECOND

export interface Lookup {
  /** False uses only the address file and the answers that are kept. */
  readonly mayAskOutside: boolean
}

async function countryOf(store: Store, address: string, { mayAskOutside }: Lookup) {
  const location =
    (await locateWithoutNetwork(store, address)) ??
    (mayAskOutside
      ? await Promise.race([locate(store, address), setTimeout(PATIENCE, null, { ref: false })])
      : null)
  return location?.kind === 'place' ? location.country : undefined
}

/** The operator's choice for the address's country, else what CLDR says is most spoken there. */
export async function countryLanguage(store: Store, address: string, lookup: Lookup) {
  // An error page must be drawn even when the database is what has failed.
  const country = await countryOf(store, address, lookup).catch((error: unknown) => {
    store.log.warn(error, 'could not find the country of a reader')
  })
  if (!country) return undefined
  const mostSpoken = new Intl.Locale(`und-${country}`).maximize().language
  return store.settings.languages.byCountry?.get(country) ?? mostSpoken
}
