import ipaddr from 'ipaddr.js'
import { locationSchema, type Location } from '#shared/origin/location'
import { DAY, MINUTE } from '#shared/time/clock'
import type { Store } from '../database/store'
import { askIpApi, type Postponed } from './ip-api'
import { UNKNOWN } from './place'

const ANSWER_KEPT = DAY
/** Long enough that a source which is down is not asked again for each entry of one visit. */
const FAILURE_KEPT = 5 * MINUTE
const LOCAL_RANGES = ['private', 'loopback', 'linkLocal', 'uniqueLocal', 'carrierGradeNat']

type Source = (address: string) => Promise<Location | Postponed>

function sourceOf(store: Store): Source | undefined {
  const { mmdb, ipApiUrl } = store.settings.location
  if (mmdb) return mmdb
  return ipApiUrl === undefined ? undefined : (address) => askIpApi(store, ipApiUrl, address)
}

async function recall({ acrossCompanies, clock }: Store, address: string) {
  const row = await acrossCompanies
    .selectFrom('locations')
    .select('location')
    .where('address', '=', address)
    .where('expiresAt', '>', clock())
    .executeTakeFirst()
  return row && locationSchema.parse(JSON.parse(row.location))
}

async function remember(store: Store, address: string, location: Location, lifetime: number) {
  const { acrossCompanies: db, clock } = store
  await db.deleteFrom('locations').where('expiresAt', '<=', clock()).execute()
  await db
    .insertInto('locations')
    .values({ address, location: JSON.stringify(location), expiresAt: clock() + lifetime })
    .onConflict((conflict) => conflict.column('address').doNothing())
    .execute()
  return location
}

async function lookUp(store: Store, source: Source, address: string) {
  const found = await source(address).catch((error: unknown) => {
    store.log.warn(error, 'could not locate an address')
  })
  if (!found) return remember(store, address, UNKNOWN, FAILURE_KEPT)
  return found.kind === 'postponed' ? found : remember(store, address, found, ANSWER_KEPT)
}

/** What needs no look-up. */
export function locateAtOnce(
  { location }: Store['settings'],
  address: string,
): Location | undefined {
  if (!ipaddr.isValid(address)) return UNKNOWN
  if (LOCAL_RANGES.includes(ipaddr.process(address).range())) return { kind: 'local' }
  return location.mmdb || location.ipApiUrl ? undefined : UNKNOWN
}

/** From the address file, or what an outside service said earlier. */
export async function locateWithoutNetwork(store: Store, address: string) {
  const known = locateAtOnce(store.settings, address)
  if (known) return known
  const canonical = ipaddr.process(address).toString()
  return store.settings.location.mmdb?.(canonical) ?? recall(store, canonical)
}

/** It can take 15 seconds, so it is for jobs, and never for the inside of a transaction. */
export async function locate(store: Store, address: string): Promise<Location | Postponed> {
  const known = locateAtOnce(store.settings, address)
  const source = sourceOf(store)
  if (known || !source) return known ?? UNKNOWN
  const canonical = ipaddr.process(address).toString()
  return (await recall(store, canonical)) ?? lookUp(store, source, canonical)
}
