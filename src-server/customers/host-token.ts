import { createPublicKey } from 'node:crypto'
import { errors, jwtVerify } from 'jose'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { externalIdField } from '#shared/contacts/fields'
import { memoizedUpTo } from '#shared/functions/memoized'
import { NESTING_LIMIT, nestsTooDeep } from '#shared/problems/nesting'
import { refusal } from '#shared/problems/problem'
import { MINUTE, SECOND } from '#shared/time/clock'

/** How far the host app's clock may be ahead of ours. */
const SKEW = MINUTE

/** PHP writes an empty object as `[]`. Anything else that is no object counts as absent. */
const dictionary = z
  .record(z.string(), z.unknown())
  .or(z.tuple([]).transform(() => ({})))
  .optional()
  .catch(undefined)

export const claimsSchema = z.object({ info: dictionary, segments: dictionary })

export type Claims = z.infer<typeof claimsSchema>

/** What the host app says about one of its users, under its signature. */
export interface HostToken {
  readonly externalId: string
  readonly issuedAt: number
  readonly claims: Claims
}

/** A number beyond 2^53 has lost digits by now, and could name someone else. */
const idClaim = z.string().or(z.int().transform(String)).pipe(externalIdField)

/** Reading a key takes longer than checking a signature with it. */
const keyIn = memoizedUpTo(1000, (pem: string) => createPublicKey(pem))

const invalid = (reason: string) => refusal('invalid-token', { params: { reason } })

async function signedPayload(token: string, keys: readonly string[], now: number) {
  for (const pem of keys) {
    try {
      const { payload } = await jwtVerify(token, keyIn(pem), {
        algorithms: ['RS256'],
        requiredClaims: ['id', 'exp', 'iat'],
        currentDate: new Date(now),
        clockTolerance: SKEW / SECOND,
      })
      return { payload, pem }
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error
      if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw invalid(error.message)
    }
  }
  throw invalid(keys.length > 0 ? 'signature verification failed' : 'the company has no public key')
}

interface Verified {
  readonly said: HostToken
  readonly pem: string
  readonly from: number
  readonly until: number
}

async function verify(token: string, keys: readonly string[], now: number): Promise<Verified> {
  const { payload, pem } = await signedPayload(token, keys, now)
  const { id, exp = 0, iat = 0, ...rest } = payload
  // The tolerance is for a token that is early. One that has expired gets none.
  if (exp * SECOND <= now) throw invalid('"exp" claim timestamp check failed')
  if (iat * SECOND > now + SKEW) throw invalid('"iat" claim is in the future')
  if (nestsTooDeep(rest)) throw invalid(`claims are nested more than ${NESTING_LIMIT} levels deep`)
  const externalId = idClaim.safeParse(id).data
  if (externalId === undefined) {
    throw invalid('"id" claim must be a whole number, or text of 1 to 255 characters')
  }
  const issuedAt = Math.max(0, Math.floor(iat * SECOND))
  const said = { externalId, issuedAt, claims: claimsSchema.parse(rest) }
  return { said, pem, from: now, until: exp * SECOND }
}

/** A page polls with one token for as long as it lasts. The size, in characters, is of some 20,000. */
const verified = new LRUCache<string, Verified>({
  maxSize: 20_000_000,
  sizeCalculation: ({ pem }, token) => token.length + pem.length,
})

/** Only the arithmetic is remembered. The key must still be trusted, and the token unexpired. */
export async function verifyHostToken(
  token: string,
  keys: readonly string[],
  now: number,
): Promise<HostToken> {
  const known = verified.get(token)
  if (known && keys.includes(known.pem) && known.from <= now && now < known.until) return known.said
  const fresh = await verify(token, keys, now)
  verified.set(token, fresh)
  return fresh.said
}
