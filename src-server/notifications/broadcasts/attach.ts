import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { criteriaFor } from '#shared/notifications/audience'
import type { Broadcast, Progress } from '#shared/notifications/broadcast'
import { SECOND } from '#shared/time/clock'
import { readCompany } from '../../companies/read-company'
import type { CompanyTransaction, Subscriber } from '../../database/company-transaction'
import { defineJob } from '../../jobs/job'
import { markReceiptsChanged } from '../../statistics/stale'
import { numberCounter, readCounter } from '../../sync/counters'
import { findRow } from '../../sync/row-codec'
import { matching } from './audience-condition'

/** Small enough that a request which arrives meanwhile hardly waits. */
export const CONTACTS_PER_CHUNK = 2000

/** Attaches those who match among the next contacts, and gives their number. */
async function attachUpTo(
  { db, now }: CompanyTransaction,
  { number, audience, senderEmail }: Broadcast,
  { passed, asOf }: Progress,
  upTo: number,
): Promise<number> {
  const { timeZone } = await readCompany(db)
  const matches = matching(criteriaFor(audience, { now: asOf, timeZone, senderEmail }))
  const result = await db
    .insertInto('recipients')
    .columns(['notificationNumber', 'contactNumber', 'receivedAt'])
    .expression((eb) =>
      eb
        .selectFrom('contacts')
        .select([eb.lit(Number(number)).as('notification'), 'number', eb.lit(now).as('now')])
        .where('number', '>', passed)
        .where('number', '<=', upTo)
        .where(matches),
    )
    .onConflict((conflict) => conflict.columns(['notificationNumber', 'contactNumber']).doNothing())
    .executeTakeFirstOrThrow()
  return Number(result.numInsertedOrUpdatedRows)
}

/**
 * The place is kept on the broadcast and commits with the chunk. So a restart goes on where it
 * stopped, and consoles see the progress. Says whether there is more to do.
 */
async function attachChunk(transaction: CompanyTransaction, broadcastId: string): Promise<boolean> {
  const { db, feed, now, emit } = transaction
  const broadcast = await findRow(db, 'broadcast', broadcastId)
  if (!broadcast?.progress) return false
  const { progress, number, visibleFrom } = broadcast
  const last = progress.last ?? (await readCounter(db, numberCounter('contact')))
  const passed = Math.min(last, progress.passed + CONTACTS_PER_CHUNK)
  const attached = progress.attached + (await attachUpTo(transaction, broadcast, progress, passed))
  if (passed < last) {
    await feed.put('broadcast', [
      { ...broadcast, progress: { ...progress, passed, last, attached } },
    ])
    return true
  }
  const publishedAt = broadcast.publishedAt ?? Math.max(now, visibleFrom ?? now)
  await feed.put('broadcast', [{ ...broadcast, progress: null, publishedAt }])
  await markReceiptsChanged(db, [Number(number)])
  emit({ type: 'broadcast.delivered', broadcastId, attached })
  return false
}

export const attachJob = defineJob(
  'broadcasts.attach',
  z.object({ broadcastId: z.string() }),
  (company, { broadcastId }) =>
    company.write(SYSTEM, async (transaction) =>
      (await attachChunk(transaction, broadcastId)) ? { againAt: transaction.now } : undefined,
    ),
  // A run is one chunk, and the readers should not wait long for a server that has crashed.
  { lease: 10 * SECOND },
)

/** The first chunk commits with the send. It fixes the last contact, and for most it is all. */
export const startAttaching: Subscriber = async (transaction, event) => {
  if (event.type !== 'broadcast.sent' && event.type !== 'broadcast.resent') return
  const { broadcastId } = event
  if (await attachChunk(transaction, broadcastId))
    await attachJob.enqueue(transaction, { broadcastId })
}
