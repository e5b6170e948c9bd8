import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { z } from 'zod'
import { HOUR, MINUTE } from '#shared/time/clock'

const COST = { N: 2 ** 15, r: 8, p: 1, maxmem: 64 * 1024 * 1024 }
const FREE_TRIES = 5

export const storedPinSchema = z.object({
  userId: z.string(),
  salt: z.string(),
  hash: z.string(),
  idleMinutes: z.number(),
  /** Wrong tries since the last right one. */
  failures: z.int(),
  failedAt: z.number(),
})

export type StoredPin = z.infer<typeof storedPinSchema>

function derive(pin: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(pin, salt, 32, COST, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

export async function hashPin(pin: string): Promise<Pick<StoredPin, 'salt' | 'hash'>> {
  const salt = randomBytes(16).toString('hex')
  return { salt, hash: (await derive(pin, salt)).toString('hex') }
}

export async function isRightPin(pin: string, { salt, hash }: StoredPin): Promise<boolean> {
  return timingSafeEqual(await derive(pin, salt), Buffer.from(hash, 'hex'))
}

/** A minute after the fifth wrong try, and twice as long after each further one, up to an hour. */
export function minutesToWait({ failures, failedAt }: StoredPin, now: number): number {
  if (failures < FREE_TRIES) return 0
  const pause = Math.min(MINUTE * 2 ** (failures - FREE_TRIES), HOUR)
  return Math.max(0, Math.ceil((failedAt + pause - now) / MINUTE))
}
