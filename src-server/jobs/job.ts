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

type Run<Payload> = (company: CompanyStore, payload: Payload, store: Store) => Promise<JobResult>

function jobOf<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: Run<Payload>,
  { lease = 5 * MINUTE } = {},
) {
  const job: Job = {
    name,
    lease,
    run: (company, payload, store) => run(company, schema.parse(payload), store),
  }
  return {
    ...job,
    /** The job commits with the change that caused it, or not at all. */
    async enqueue({ db, now }: CompanyTransaction, payload: Payload, runAt = now): Promise<void> {
      await db
        .insertInto('jobs')
        .values({ id: randomUUID(), name, payload: JSON.stringify(payload), runAt, attempts: 0 })
        .execute()
    },
  }
}

/** A job runs at least once, so running it twice must do no harm. */
export function defineJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (company: CompanyStore, payload: Payload) => Promise<JobResult>,
  options?: Pick<Job, 'lease'>,
) {
  return jobOf(name, schema, (company, payload) => run(company, payload), options)
}

/** The same, for the few jobs that must reach beyond the company in which they were queued. */
export function defineServerJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (store: Store, payload: Payload, company: CompanyStore) => Promise<JobResult>,
  options?: Pick<Job, 'lease'>,
) {
  return jobOf(name, schema, (company, payload, store) => run(store, payload, company), options)
}
