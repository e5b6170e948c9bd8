import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import type { Ticket } from '#shared/tickets/ticket'
import { SECOND } from '#shared/time/clock'
import { readCompany } from '../companies/read-company'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { sendNotice } from '../notifications/notices/send-notice'
import { findRow, findRows } from '../sync/row-codec'
import { shipmentNotice } from './shipment-notice'

/** A little longer than the console offers to undo a move. */
export const GRACE = 10 * SECOND
export const VOTERS_PER_CHUNK = 100

/** Tells the next voters, in the order of their ids, and leaves a job for those who follow. */
async function tellChunk(
  transaction: CompanyTransaction,
  ticket: Ticket,
  after = '',
): Promise<void> {
  const { db, settings } = transaction
  const votes = await db
    .selectFrom('votes')
    .select('contactId')
    .where('ticketId', '=', ticket.id)
    .where('contactId', '>', after)
    .orderBy('contactId')
    .limit(VOTERS_PER_CHUNK)
    .execute()
  const voterIds = votes.map(({ contactId }) => contactId)
  const siteUrl = `${settings.siteUrl}/c/${(await readCompany(db)).slug}`
  for (const contact of await findRows(db, 'contact', 'id', voterIds)) {
    await sendNotice(transaction, shipmentNotice(ticket, contact, siteUrl))
  }
  if (voterIds.length === VOTERS_PER_CHUNK) {
    await tellVotersJob.enqueue(transaction, { ticketId: ticket.id, after: voterIds.at(-1) })
  }
}

/** A chunk that runs twice does no harm: a voter's notice has the same code each time. */
export const tellVotersJob = defineJob(
  'roadmap.tellVoters',
  z.object({ ticketId: z.string(), after: z.string().optional() }),
  (company, { ticketId, after }) =>
    company.write(SYSTEM, async (transaction) => {
      const ticket = await findRow(transaction.db, 'ticket', ticketId)
      if (!ticket) return undefined
      // Once the first voters know, the others are told whatever happens.
      const hasBegun = after !== undefined
      const settledAt = ticket.plannedAt + GRACE
      if (!hasBegun && transaction.now < settledAt) return { againAt: settledAt }
      if (hasBegun || ticket.shippedAt !== null) await tellChunk(transaction, ticket, after)
      // It was a slip, so the first shipment is still to come.
      else await transaction.feed.put('ticket', [{ ...ticket, hasShipped: false }])
      return undefined
    }),
  { lease: 30 * SECOND },
)

export const scheduleTelling: Subscriber = async (transaction, event) => {
  if (event.type !== 'ticket.shipped') return
  await tellVotersJob.enqueue(transaction, { ticketId: event.ticketId }, transaction.now + GRACE)
}
