import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { withStatus, type Status, type Ticket } from './ticket'
import type { FieldChange } from './timeline-entry'

export const aboutTicket = {
  stream: 'tickets',
  subject: ({ ticketId }: { ticketId: string }) => ticketId,
} as const

export function requireTicket(rows: Rows, ticketId: string): Ticket {
  const ticket = rows.get('ticket', ticketId)
  if (!ticket) throw refusal('ticket-not-found')
  return ticket
}

/** Saves a changed ticket together with the timeline entry and the event that tell of it. */
export function recordChange(context: RuleContext, changed: Ticket, change: FieldChange): void {
  if (change.before === change.after) return
  const { rows, actor, now, mutationId, emit } = context
  const position = changed.lastPosition + 1
  rows.put('ticket', { ...changed, lastPosition: position })
  rows.put('timelineEntry', {
    // Derived, so that the console's prediction and the server's row are one and the same.
    id: `${mutationId}:${change.field}`,
    ticketId: changed.id,
    position,
    ...change,
    actorId: actor.id,
    actorName: actor.name,
    createdAt: now,
  })
  emit({ type: 'ticket.changed', ticketId: changed.id, ...change })
}

export function changeStatus(context: RuleContext, ticketId: string, status: Status): void {
  const ticket = requireTicket(context.rows, ticketId)
  recordChange(context, withStatus(ticket, status, context.now), {
    field: 'status',
    before: ticket.status,
    after: status,
  })
}
