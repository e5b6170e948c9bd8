import { z } from 'zod'
import type { Location } from '#shared/origin/location'
import { SECOND } from '#shared/time/clock'
import { PLATFORM } from '#shared/companies/platform'
import type { Store } from '../database/store'
import { raiseCounter, readCounter } from '../sync/counters'
import { placeOf, UNKNOWN } from './place'

const TIMEOUT = 5 * SECOND
const TRIES = 3
const TOO_MANY_REQUESTS = 429
/** A time. It is in the database, since the limit is on all nodes together. */
const RESUMES_AT = 'ip-api:resumes-at'

/** The service's allowance is used up, so the address has not been looked up. */
export interface Postponed {
  readonly kind: 'postponed'
  readonly until: number
}

const answerSchema = z.object({
  status: z.string(),
  countryCode: z.string().optional(),
  city: z.string().optional(),
})

const waitInSeconds = z.string().transform(Number).pipe(z.int().min(1).max(3600)).catch(60)

async function askOnce(store: Store, url: string): Promise<Location | Postponed> {
  const { db } = store.company(PLATFORM.id)
  const resumesAt = await readCounter(db, RESUMES_AT)
  if (resumesAt > store.clock()) return { kind: 'postponed', until: resumesAt }

  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT) })
  const { status, headers } = response
  const body = await response.text()
  if (status === TOO_MANY_REQUESTS || headers.get('x-rl') === '0') {
    const until = store.clock() + waitInSeconds.parse(headers.get('x-ttl')) * SECOND
    await raiseCounter(db, RESUMES_AT, until)
    if (status === TOO_MANY_REQUESTS) return { kind: 'postponed', until }
  }
  if (!response.ok) throw new Error(`ip-api answered ${status}`)
  const answer = answerSchema.parse(JSON.parse(body))
  return answer.status === 'success' ? placeOf(answer.countryCode, answer.city) : UNKNOWN
}

/** Throws what the last try failed with. */
export async function askIpApi(store: Store, baseUrl: string, address: string) {
  const url = `${baseUrl}/json/${address}?fields=status,country,countryCode,city`
  for (let tries = 1; ; tries++) {
    try {
      return await askOnce(store, url)
    } catch (error) {
      if (tries === TRIES) throw error
    }
  }
}
