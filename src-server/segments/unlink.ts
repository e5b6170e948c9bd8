import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { isDefined } from '#shared/segments/segment'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { decodeRow, findRows } from '../sync/row-codec'

const CONTACTS_PER_RUN = 1000

const payload = z.object({ identifier: z.string(), afterNumber: z.int() })

/** Gives the number to go on after, if there are more contacts. */
async function unlinkSome(
  { db, feed }: CompanyTransaction,
  { identifier, afterNumber }: z.infer<typeof payload>,
) {
  // Read with each run, so that a value which was added again meanwhile is left alone.
  const segments = await findRows(db, 'segment', 'identifier', [identifier])
  const stored = await db
    .selectFrom('contacts')
    .selectAll()
    .where('number', '>', afterNumber)
    .orderBy('number')
    .limit(CONTACTS_PER_RUN)
    .execute()
  const changed = stored.flatMap((row) => {
    const contact = decodeRow('contact', row)
    const kept = contact.segments.filter(
      (link) => link.segment !== identifier || isDefined(segments, link),
    )
    return kept.length < contact.segments.length ? [{ ...contact, segments: kept }] : []
  })
  await feed.put('contact', changed)
  return stored[CONTACTS_PER_RUN - 1]?.number
}

/** A removed value may be on a million contacts, too many for the mutation's transaction. */
export const unlinkJob = defineJob('segments.unlink', payload, (company, place) =>
  company.write(SYSTEM, async (transaction): Promise<undefined> => {
    const afterNumber = await unlinkSome(transaction, place)
    if (afterNumber) await unlinkJob.enqueue(transaction, { ...place, afterNumber })
  }),
)

export const unlinkAfterRemoval: Subscriber = async (transaction, event) => {
  if (event.type === 'segment.valueRemoved' || event.type === 'segment.deleted') {
    await unlinkJob.enqueue(transaction, { identifier: event.identifier, afterNumber: 0 })
  }
}
