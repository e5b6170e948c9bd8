import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { recordChange } from '#shared/tickets/rule-steps'
import { openStatuses, type Ticket } from '#shared/tickets/ticket'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { applyRule } from '../sync/apply-rule'
import { decodeRow, findRow } from '../sync/row-codec'

const TICKETS_PER_RUN = 100

function unassign(transaction: CompanyTransaction, ticket: Ticket): Promise<void> {
  const change = { field: 'assignee', before: ticket.assigneeId, after: null } as const
  return applyRule({ ...transaction, actor: SYSTEM }, (context) =>
    recordChange(context, { ...ticket, assigneeId: null }, change),
  )
}

/** Says whether there may be more. */
async function unassignSome(transaction: CompanyTransaction, userId: string): Promise<boolean> {
  const stored = await transaction.db
    .selectFrom('tickets')
    .selectAll()
    .where('status', 'in', openStatuses)
    .where('assigneeId', '=', userId)
    .limit(TICKETS_PER_RUN)
    .execute()
  for (const row of stored) await unassign(transaction, decodeRow('ticket', row))
  return stored.length === TICKETS_PER_RUN
}

export const unassignJob = defineJob('team.unassign', z.uuid(), (company, userId) =>
  company.write(SYSTEM, async (transaction) => {
    const isBack = await findRow(transaction.db, 'member', userId)
    const hasMore = !isBack && (await unassignSome(transaction, userId))
    return hasMore ? { againAt: transaction.now } : undefined
  }),
)

export const unassignAfterLeaving: Subscriber = async (transaction, event) => {
  if (event.type !== 'member.left' && event.type !== 'member.removed') return
  const hasMore = await unassignSome(transaction, event.userId)
  if (hasMore) await unassignJob.enqueue(transaction, event.userId)
}

/** A resolved ticket keeps the name of whoever had it, but must not wait for them if it reopens. */
export const unassignOnReopening: Subscriber = async (transaction, event) => {
  const mayReopen =
    (event.type === 'ticket.changed' && event.field === 'status' && event.before === 'resolved') ||
    (event.type === 'ticket.replied' && event.author !== 'agent')
  if (!mayReopen) return
  const ticket = await findRow(transaction.db, 'ticket', event.ticketId)
  if (!ticket?.assigneeId || ticket.status === 'resolved') return
  const assignee = await findRow(transaction.db, 'member', ticket.assigneeId)
  if (!assignee) await unassign(transaction, ticket)
}
