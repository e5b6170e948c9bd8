import { storable } from '#shared/text/fields'
import { backoffDelay } from '#shared/time/backoff'
import { HOUR, SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import type { Job } from './job'

const POLL_INTERVAL = 2 * SECOND
const RETRY = { first: 10 * SECOND, longest: HOUR }
const ATTEMPTS = 20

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
    const claim = { runAt: now + job.lease, attempts: row.attempts + 1 }
    await db
      .updateTable('jobs')
      .set(claim)
      .where('companyId', '=', row.companyId)
      .where('id', '=', row.id)
      .execute()
    return { ...row, ...claim, job }
  })
}

/** Runs the job that is due next, and says whether there was one. */
export async function runNextJob(store: Store, jobs: readonly Job[]): Promise<boolean> {
  const row = await claimJob(store, jobs)
  if (!row) return false

  const company = store.company(row.companyId)
  // A run that outlasted its lease must not reschedule a job that another has taken over.
  const update = company.db
    .updateTable('jobs')
    .where('id', '=', row.id)
    .where('runAt', '=', row.runAt)
  try {
    const result = await row.job.run(company, JSON.parse(row.payload))
    if (result) await update.set({ runAt: result.againAt, attempts: 0, lastError: null }).execute()
    else await company.db.deleteFrom('jobs').where('id', '=', row.id).execute()
  } catch (error) {
    store.log.error(error, `job ${row.name} failed`)
    const retryAt = store.clock() + backoffDelay(row.attempts, RETRY, Math.random())
    const runAt = row.attempts < ATTEMPTS ? retryAt : null
    await update.set({ runAt, lastError: storable(String(error)) }).execute()
  }
  return true
}

/** Works through due jobs until it is stopped. Stopping waits for the job in hand. */
export function startJobRunner(store: Store, jobs: readonly Job[]): () => Promise<void> {
  let stopped = false
  let timer: NodeJS.Timeout | undefined

  async function work(): Promise<void> {
    const worked = await runNextJob(store, jobs).catch((error: unknown) => {
      store.log.error(error, 'could not reach the jobs table')
      return false
    })
    if (!stopped) timer = setTimeout(() => void (working = work()), worked ? 0 : POLL_INTERVAL)
  }

  let working = work()
  return () => {
    stopped = true
    clearTimeout(timer)
    return working
  }
}
