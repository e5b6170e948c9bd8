import { setTimeout } from 'node:timers/promises'
import { storable } from '#shared/text/fields'
import { backoffDelay } from '#shared/time/backoff'
import { HOUR, SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import { FinalFailure } from './final-failure'
import type { Job } from './job'

const POLL_INTERVAL = 2 * SECOND
const RETRY = { first: 10 * SECOND, longest: HOUR }
const ATTEMPTS = 20
/** Leaves some of PostgreSQL's ten connections to requests. */
const SIDE_BY_SIDE = 6

async function claimJob(store: Store, jobs: readonly Job[]) {
  const names = jobs.map(({ name }) => name)
  const due = (db: Store['acrossCompanies']) =>
    db
      .selectFrom('jobs')
      .selectAll()
      .where('runAt', '<=', store.clock())
      // During an upgrade, a job that this node does not know is left for one that does.
      .where('name', 'in', names)
      .orderBy('runAt')
      .limit(1)

  // An idle server only reads.
  if (!(await due(store.acrossCompanies).executeTakeFirst())) return undefined
  return store.transaction(async ({ acrossCompanies: db, now }) => {
    const row = await store.engine.claiming(due(db)).executeTakeFirst()
    const job = jobs.find(({ name }) => name === row?.name)
    if (!row || !job) return undefined
    const claim = { runAt: now + job.lease, attempts: row.attempts + 1, lastError: null }
    await db
      .updateTable('jobs')
      .set(claim)
      .where('companyId', '=', row.companyId)
      .where('id', '=', row.id)
      .execute()
    return { ...row, ...claim, job }
  })
}

type ClaimedJob = NonNullable<Awaited<ReturnType<typeof claimJob>>>

async function runClaimed(store: Store, row: ClaimedJob): Promise<void> {
  const company = store.company(row.companyId)
  // A run that outlasted its lease must not reschedule a job that another has taken over.
  const update = company.db
    .updateTable('jobs')
    .where('id', '=', row.id)
    .where('runAt', '=', row.runAt)
  try {
    const result = await row.job.run(company, JSON.parse(row.payload), store)
    if (result) await update.set({ runAt: result.againAt, attempts: 0, lastError: null }).execute()
    else await company.db.deleteFrom('jobs').where('id', '=', row.id).execute()
  } catch (error) {
    store.log.error({ err: error, jobId: row.id, attempt: row.attempts }, `job ${row.name} failed`)
    const retryAt = store.clock() + backoffDelay(row.attempts, RETRY, Math.random())
    const isFinal = error instanceof FinalFailure || row.attempts >= ATTEMPTS
    const lastError = storable(store.settings.scrub(String(error)))
    await update.set({ runAt: isFinal ? null : retryAt, lastError }).execute()
  }
}

/** Runs the job that is due next, and says whether there was one. */
export async function runNextJob(store: Store, jobs: readonly Job[]): Promise<boolean> {
  const row = await claimJob(store, jobs)
  if (row) await runClaimed(store, row)
  return row !== undefined
}

/**
 * Works through due jobs until it is stopped. Jobs of one name take turns and the others go on
 * beside them, so an outside service that hangs holds up only its own. Stopping waits for the jobs
 * in hand.
 */
export function startJobRunner(store: Store, jobs: readonly Job[]): () => Promise<void> {
  const inHand = new Map<string, Promise<void>>()
  let stopped = false
  let rest = new AbortController()

  function report(error: unknown): undefined {
    store.log.error(error, 'could not reach the jobs table')
  }

  async function startNext(): Promise<boolean> {
    const free = jobs.filter(({ name }) => !inHand.has(name))
    if (inHand.size === SIDE_BY_SIDE || free.length === 0) return false
    const row = await claimJob(store, free).catch(report)
    if (!row) return false
    const run = runClaimed(store, row)
      .catch(report)
      .finally(() => {
        inHand.delete(row.name)
        rest.abort()
      })
    inHand.set(row.name, run)
    return true
  }

  async function work(): Promise<void> {
    while (!stopped) {
      rest = new AbortController()
      const { signal } = rest
      if (!(await startNext())) await Promise.allSettled([setTimeout(POLL_INTERVAL, 0, { signal })])
      // SQLite answers without a turn of the event loop, which requests need between two jobs.
      await setTimeout(0)
    }
    await Promise.all(inHand.values())
  }

  const working = work()
  return () => {
    stopped = true
    rest.abort()
    return working
  }
}
