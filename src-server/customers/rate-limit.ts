import { isIPv6 } from 'node:net'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { HOUR, MINUTE } from '#shared/time/clock'
import type { CompanyDatabase } from '../database/company-scope'
import { defineJob } from '../jobs/job'
import { runAfterPeriod } from './schedule'

/** A period begins with its first use. */
interface Limit {
  readonly name: string
  /** 0 turns the limit off. */
  readonly most: number
  readonly period: number
}

interface Use {
  readonly limit: Limit
  /** Whose allowance it is: a contact's id, or the `networkOf` an address. */
  readonly subject: string
  readonly now: number
}

/** One subscriber has a whole /64 of IPv6 addresses to choose from. */
export function networkOf(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  const prefix = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16))
  return `${prefix.join(':')}::/64`
}

export const pruneLimitsJob = defineJob(
  'customers.pruneLimits',
  z.null(),
  async ({ db, clock }): Promise<undefined> => {
    await db.deleteFrom('rateLimits').where('endsAt', '<=', clock()).execute()
  },
)

function tooMany(endsAt: number, now: number) {
  return refusal('too-many-attempts', { params: { minutes: Math.ceil((endsAt - now) / MINUTE) } })
}

/** Only reads, so that a flood is turned away before it waits for a lock. */
export async function requireAllowance(db: CompanyDatabase, use: Use): Promise<void> {
  const { limit, subject, now } = use
  if (limit.most === 0) return
  const spent = await db
    .selectFrom('rateLimits')
    .select('endsAt')
    .where('name', '=', limit.name)
    .where('subject', '=', subject)
    .where('used', '>=', limit.most)
    .where('endsAt', '>', now)
    .executeTakeFirst()
  if (spent) throw tooMany(spent.endsAt, now)
}

/**
 * Counts one use, or refuses it. One statement counts and reads, so the limit is exact across
 * nodes. Inside a transaction, a use that is rolled back costs nothing.
 */
export async function spendAllowance(db: CompanyDatabase, use: Use): Promise<void> {
  const { limit, subject, now } = use
  if (limit.most === 0) return
  const { used, endsAt } = await db
    .insertInto('rateLimits')
    .values({ name: limit.name, subject, used: 1, endsAt: now + limit.period })
    .onConflict((conflict) =>
      conflict.columns(['name', 'subject']).doUpdateSet((eb) => {
        const whenRunning = eb.case().when('rateLimits.endsAt', '>', now)
        return {
          used: whenRunning
            .then(eb('rateLimits.used', '+', 1))
            .else(1)
            .end(),
          endsAt: whenRunning.thenRef('rateLimits.endsAt').elseRef('excluded.endsAt').end(),
        }
      }),
    )
    .returning(['used', 'endsAt'])
    .executeTakeFirstOrThrow()
  if (used > limit.most) throw tooMany(endsAt, now)
  if (used === 1) await runAfterPeriod(db, pruneLimitsJob, HOUR, endsAt)
}
