import { randomUUID } from 'node:crypto'
import type { z } from 'zod'
import { MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'

/** A job that has more to do, or that recurs, says when. */
type JobResult = { readonly againAt: number } | undefined

export interface Job {
  readonly name: string
  /** If the process that claimed the job dies, another takes it over after this long. */
  readonly lease: number
  readonly run: (company: CompanyStore, payload: unknown) => Promise<JobResult>
}

/** A job runs at least once, so running it twice must do no harm. */
export function defineJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (company: CompanyStore, payload: Payload) => Promise<JobResult>,
  { lease = 5 * MINUTE } = {},
) {
  return {
    name,
    lease,
    run: (company: CompanyStore, payload: unknown) => run(company, schema.parse(payload)),
    /** The job commits with the change that caused it, or not at all. */
    async enqueue({ db, now }: CompanyTransaction, payload: Payload, runAt = now): Promise<void> {
      await db
        .insertInto('jobs')
        .values({ id: randomUUID(), name, payload: JSON.stringify(payload), runAt, attempts: 0 })
        .execute()
    },
  }
}
