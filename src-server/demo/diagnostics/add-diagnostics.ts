import { randomUUID } from 'node:crypto'
import { HOUR } from '#shared/time/clock'
import { purgeJob } from '../../contacts/purge'
import type { ShowcasePart } from '../scene'

const SLOW_REQUESTS = [
  { text: 'GET /api/v2/sync/head-start', duration: 1240, age: 3 * HOUR },
  { text: 'POST /api/v2/sync/push', duration: 2875, age: 27 * HOUR },
]

const MAILS = [
  { subject: 'You were assigned a ticket', age: HOUR },
  { subject: 'A customer has replied', age: 5 * HOUR },
  { subject: 'You were mentioned', age: 30 * HOUR },
]

/** Something for each list of the diagnostics page. The job is one that succeeds when retried. */
export const addDiagnostics: ShowcasePart = async ({ acrossCompanies: db, now }, demo) => {
  const companyId = demo.company.id
  const slow = SLOW_REQUESTS.map(({ age, ...request }) => ({
    ...request,
    id: randomUUID(),
    kind: 'request' as const,
    createdAt: now - age,
  }))
  const mails = MAILS.map(({ age, ...mail }) => ({
    ...mail,
    companyId,
    id: randomUUID(),
    outcome: 'filed' as const,
    recipient: demo.team.owner.email,
    attemptedAt: now - age,
  }))
  const job = { companyId, id: randomUUID(), name: purgeJob.name, payload: 'null', attempts: 20 }
  await db.insertInto('slowWork').values(slow).execute()
  await db.insertInto('mailHistory').values(mails).execute()
  await db
    .insertInto('jobs')
    .values({ ...job, lastError: 'SqliteError: database or disk is full' })
    .execute()
}
