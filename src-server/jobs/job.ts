import { randomUUID } from 'node:crypto'
import type { z } from 'zod'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'

/** A job that has more to do, or that recurs, says when. */
type JobResult = { readonly againAt: number } | undefined

export interface Job {
  readonly name: string
  readonly run: (company: CompanyStore, payload: unknown) => Promise<JobResult>
}

/** A job runs at least once, so running it twice must do no harm. */
export function defineJob<Payload>(
  name: string,
  schema: z.ZodType<Payload>,
  run: (company: CompanyStore, payload: Payload) => Promise<JobResult>,
) {
  return {
    name,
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
