import { z } from 'zod'
import { MINUTE } from '#shared/time/clock'
import type { Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'

/** An erased row stays readable in the database's log, which can be emptied only after the commit. */
export const purgeJob = defineJob('contacts.purge', z.null(), async (company) =>
  (await company.purge()) ? undefined : { againAt: company.clock() + MINUTE },
)

export const purgeAfterDeletion: Subscriber = async (transaction, event) => {
  if (event.type === 'contact.deleted') await purgeJob.enqueue(transaction, null)
}
