import { randomUUID } from 'node:crypto'
import type { z } from 'zod'
import { MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore, Store } from '../database/store'

/** A job that has more to do, or that recurs, says when. */
type JobResult = { readonly againAt: number } | undefined

export interface Job {
  readonly name: string
  /** If the process that claimed the job dies, another takes it over after this long. */
  readonly lease: number
  readonly run: (company: CompanyStore, payload: unknown, store: Store) => Promise<JobResult>
}

function queueable<Payload>(job: Job) {
  return {
    ...job,
    /** The job commits with the change that caused it, or not at all. */
    async enqueue({ db, now }: CompanyTransaction, payload: Payload, runAt = now): Promise<void> {
      const row = { id: randomUUID(), name: job.name, runAt, attempts: 0 }
      await db
        .insertInto('jobs')
        .values({ ...row, payload: JSON.stringify(payload) })
        .execute()
    },
  }
}

/** A job runs at least once, so running it twice must do no harm. */
export function defineJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (company: CompanyStore, payload: Payload) => Promise<JobResult>,
  { lease = 5 * MINUTE } = {},
) {
  return queueable<Payload>({
    name,
    lease,
    run: (company, payload) => run(company, schema.parse(payload)),
  })
}

/** The same, for the few jobs that must reach beyond the company in which they were queued. */
export function defineServerJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (store: Store, payload: Payload, company: CompanyStore) => Promise<JobResult>,
  { lease = 5 * MINUTE } = {},
) {
  return queueable<Payload>({
    name,
    lease,
    run: (company, payload, store) => run(store, schema.parse(payload), company),
  })
}
