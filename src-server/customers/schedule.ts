import { SECOND } from '#shared/time/clock'
import type { CompanyDatabase } from '../database/company-scope'
import type { Job } from '../jobs/job'

/** Time for a request that chose a run to finish writing what that run is to find. */
const MARGIN = 10 * SECOND

/**
 * Has the job run at the end of the period that `time` is in: once, however many requests and
 * nodes ask. It needs no lock, and a company without visitors has no such job.
 */
export async function runAfterPeriod(
  db: CompanyDatabase,
  { name }: Job,
  period: number,
  time: number,
): Promise<void> {
  const runAt = Math.ceil(time / period) * period + MARGIN
  await db
    .insertInto('jobs')
    .values({ id: `${name} ${runAt}`, name, payload: 'null', runAt, attempts: 0 })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .execute()
}
