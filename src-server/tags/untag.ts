import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import type { Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { decodeRow } from '../sync/row-codec'

const TICKETS_PER_RUN = 500

/** A deleted tag may be on many thousands of tickets, too many for the mutation's transaction. */
export const untagJob = defineJob('tags.untag', z.uuid(), (company, tagId) =>
  company.write(SYSTEM, async ({ db, feed, now }) => {
    const stored = await db
      .selectFrom('tickets')
      .selectAll()
      .where('tagIds', 'like', `%"${tagId}"%`)
      .limit(TICKETS_PER_RUN)
      .execute()
    const untagged = stored
      .map((row) => decodeRow('ticket', row))
      .map((ticket) => ({ ...ticket, tagIds: ticket.tagIds.filter((id) => id !== tagId) }))
    await feed.put('ticket', untagged)
    return stored.length === TICKETS_PER_RUN ? { againAt: now } : undefined
  }),
)

export const untagAfterDeletion: Subscriber = async (transaction, event) => {
  if (event.type === 'tag.deleted') await untagJob.enqueue(transaction, event.tag.id)
}
