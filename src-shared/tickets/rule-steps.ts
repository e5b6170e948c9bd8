import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { originalOf, survivorOf } from './merge/links'
import { withStatus, type Status, type Ticket } from './ticket'
import type { FieldChange } from './timeline-entry'

export const aboutTicket = {
  stream: 'tickets',
  subject: ({ ticketId }: { ticketId: string }) => ticketId,
} as const

function found(ticket: Ticket | undefined): Ticket {
  if (!ticket) throw refusal('ticket-not-found')
  return ticket
}

/** Follows a merge, so that a change queued for the old ticket lands on the survivor. */
export const requireTicket = (rows: Rows, ticketId: string) => found(survivorOf(rows, ticketId))

export const requireOriginal = (rows: Rows, ticketId: string) => found(originalOf(rows, ticketId))

/** For a change that must not fall on a survivor, whose words its author may never have read. */
export function requireUnmerged(rows: Rows, ticketId: string): Ticket {
  const ticket = requireTicket(rows, ticketId)
  if (ticket.id !== ticketId) throw refusal('ticket-merged')
  return ticket
}

/** Saves a changed ticket together with the timeline entry that tells of it. */
export function addEntry(context: RuleContext, changed: Ticket, change: FieldChange): void {
  const { rows, actor, now, mutationId } = context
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
}

/** The same, and the event, unless nothing has changed. */
export function recordChange(context: RuleContext, changed: Ticket, change: FieldChange): void {
  if (change.before === change.after) return
  addEntry(context, changed, change)
  context.emit({ type: 'ticket.changed', ticketId: changed.id, ...change })
}

export function changeStatus(context: RuleContext, ticketId: string, status: Status): void {
  const ticket = requireTicket(context.rows, ticketId)
  recordChange(context, withStatus(ticket, status, context.now), {
    field: 'status',
    before: ticket.status,
    after: status,
  })
}
