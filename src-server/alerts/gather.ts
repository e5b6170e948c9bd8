import { randomUUID } from 'node:crypto'
import { sql } from 'kysely'
import { z } from 'zod'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM, type DomainEvent } from '#shared/events/domain-event'
import { MINUTE } from '#shared/time/clock'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { burstSchema, type AttemptResult } from './burst'
import { sendAlertJob } from './send'

const QUIET_AFTER_ONE = MINUTE
const QUIET_AFTER_SUMMARY = 5 * MINUTE
const MOST_SOURCES = 5

const successes = sql<number>`count(case when result = 'succeeded' then 1 end)`

const attemptsOn = (db: CompanyDatabase, operatorId: string) =>
  db.selectFrom('operatorAttempts').where('operatorId', '=', operatorId)

async function summarise(db: CompanyDatabase, operatorId: string) {
  const totals = await attemptsOn(db, operatorId)
    .select(({ fn }) => [
      fn.countAll<number>().as('attempts'),
      successes.as('successes'),
      fn.min('madeAt').as('firstAt'),
      fn.max('madeAt').as('lastAt'),
    ])
    .executeTakeFirstOrThrow()
  const sources = await attemptsOn(db, operatorId)
    .select(({ fn }) => ['result', 'address', 'userAgent', fn.countAll<number>().as('count')])
    .groupBy(['result', 'address', 'userAgent'])
    .orderBy(successes, 'desc')
    .orderBy('count', 'desc')
    .orderBy('address')
    .limit(MOST_SOURCES)
    .execute()
  return { ...totals, sources }
}

/** Runs at a burst's first attempt, and then after each quiet time until one has had no attempt. */
export const gatherJob = defineJob(
  'alerts.gather',
  z.object({ operator: burstSchema.shape.operator }),
  (platform, { operator }) =>
    platform.write(SYSTEM, async (transaction) => {
      const { db, now } = transaction
      await db
        .deleteFrom('operatorAttempts')
        .where('operatorId', '=', operator.id)
        .where('reported', '=', 1)
        .execute()
      const summary = await summarise(db, operator.id)
      if (summary.attempts === 0) return undefined
      await db
        .updateTable('operatorAttempts')
        .set({ reported: 1 })
        .where('operatorId', '=', operator.id)
        .execute()
      await sendAlertJob.enqueue(transaction, { id: randomUUID(), operator, ...summary })
      return { againAt: now + (summary.attempts === 1 ? QUIET_AFTER_ONE : QUIET_AFTER_SUMMARY) }
    }),
)

function attemptIn(event: DomainEvent) {
  if (event.type === 'user.signedIn') {
    return { by: 'id', account: event.userId, result: 'succeeded' } as const
  }
  if (event.type !== 'user.signInFailed') return undefined
  return { by: 'email', account: event.email, result: event.code } as const
}

async function record(transaction: CompanyTransaction, operatorId: string, result: AttemptResult) {
  const { db, now, origin } = transaction
  const { address = '', userAgent = null } = origin ?? {}
  await db
    .insertInto('operatorAttempts')
    .values({ id: randomUUID(), operatorId, result, address, userAgent, reported: 0, madeAt: now })
    .execute()
}

/** It and the job both hold the platform's lock, so no attempt slips in as a burst ends. */
export const watchOperators: Subscriber = async (transaction, event) => {
  const { companyId, db, settings } = transaction
  const attempt = attemptIn(event)
  if (!attempt || companyId !== PLATFORM.id || !settings.alerts.enabled) return
  const operator = await db
    .selectFrom('members')
    .select(['id', 'name', 'email'])
    .where(attempt.by, '=', attempt.account)
    .executeTakeFirst()
  if (!operator) return
  const earlier = await attemptsOn(db, operator.id).select('id').limit(1).executeTakeFirst()
  await record(transaction, operator.id, attempt.result)
  if (!earlier) await gatherJob.enqueue(transaction, { operator })
}
