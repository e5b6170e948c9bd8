import { v5 as uuidFrom } from 'uuid'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { isDue } from '#shared/tickets/snooze'
import { wake } from '#shared/tickets/snooze-mutations'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { hasHeardEnough } from '../notifications/notices/assignment-flood'
import { sendNotice } from '../notifications/notices/send-notice'
import { applyRule } from '../sync/apply-rule'
import { findRow } from '../sync/row-codec'

async function tellAssignee(transaction: CompanyTransaction, ticket: Ticket): Promise<void> {
  const userId = ticket.assigneeId
  if (userId === null || (await hasHeardEnough(transaction, userId, 'ticket_woke'))) return
  const code = `woke:${ticket.id}:${ticket.lastPosition}`
  await sendNotice(transaction, {
    id: uuidFrom(code, transaction.companyId),
    code,
    to: { userId },
    key: 'ticket_woke',
    params: { ticketId: ticket.id, number: Number(ticket.number) },
  })
}

/** A snooze that was ended or moved leaves its job behind, which then finds nothing due. */
export const wakeJob = defineJob('tickets.wake', z.uuid(), (company, ticketId) =>
  company.write(SYSTEM, async (transaction) => {
    const ticket = await findRow(transaction.db, 'ticket', ticketId)
    if (!ticket || !isDue(ticket, transaction.now)) return undefined
    await applyRule(transaction, (context) => wake(context, ticket))
    await tellAssignee(transaction, ticket)
    return undefined
  }),
)

export const scheduleWaking: Subscriber = async (transaction, event) => {
  if (event.type !== 'ticket.changed') return
  // Undoing a resolve brings back the snooze that it ended.
  const isReopened = event.field === 'status' && event.before === 'resolved'
  if (event.field !== 'snooze' && !isReopened) return
  const until = (await findRow(transaction.db, 'ticket', event.ticketId))?.snoozedUntil ?? null
  if (until !== null) await wakeJob.enqueue(transaction, event.ticketId, until)
}
