import { z } from 'zod'
import type { Permission } from '../companies/permissions'
import { defineMutation, type RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { id } from '../text/fields'
import {
  historyOf,
  overtakes,
  snoozeBefore,
  snoozeOf,
  statusSinceBefore,
  UNDO_MARK,
} from './history'
import { aboutTicket, recordChange, requireTicket } from './rule-steps'
import { AWAKE, ticketSchema, type Ticket } from './ticket'
import { withoutTag, withTag } from './ticket-tags'
import type { TimelineEntry } from './timeline-entry'

type Field = TimelineEntry['field']

/** Gives the ticket as it was before the entry, or nothing if there is no way back. */
type WayBack = (ticket: Ticket, entry: TimelineEntry, rows: Rows) => Ticket | undefined

const { shape } = ticketSchema

/** A field that is listed here can be undone, whichever mutation changed it. */
const waysBack: Partial<Record<Field, WayBack>> = {
  status: (ticket, entry, rows) => ({
    ...ticket,
    status: shape.status.parse(entry.before),
    statusSince: statusSinceBefore(ticket, entry, rows),
    // Resolving ends a snooze, without an entry of its own.
    ...(entry.after === 'resolved' && snoozeBefore(entry, rows)),
    ...(entry.before === 'resolved' && AWAKE),
  }),
  snooze: (ticket, { before }) => ({ ...ticket, ...snoozeOf(before) }),
  priority: (ticket, { before }) => ({ ...ticket, priority: shape.priority.parse(before) }),
  classification: (ticket, { before }) => ({
    ...ticket,
    classification: shape.classification.parse(before),
  }),
  locked: (ticket, { before }) => ({ ...ticket, locked: before === 'true' }),
  assignee: (ticket, { before }, rows) =>
    before === null || rows.get('member', before) ? { ...ticket, assigneeId: before } : undefined,
  tag(ticket, { before, after }, rows) {
    const tag = rows.get('tag', before ?? after ?? '')
    return tag && (before ? withTag : withoutTag)(ticket, tag)
  },
}

function undoEntry(context: RuleContext, entry: TimelineEntry): void {
  const { rows } = context
  const { field, before, after, ticketId } = entry
  const restored = waysBack[field]?.(requireTicket(rows, ticketId), entry, rows)
  const marked = { ...context, mutationId: context.mutationId + UNDO_MARK }
  if (restored) recordChange(marked, restored, { field, before: after, after: before })
}

/**
 * The opposite of one of the author's own mutations, read from the timeline. The server thus puts
 * back what it had, which the console may never have seen, and leaves what has changed since.
 */
function undoing(permission: Permission, covers: (field: Field) => boolean) {
  return defineMutation({
    ...aboutTicket,
    permission,
    args: z.object({ ticketId: id, undoneId: id }),
    apply(context, { ticketId, undoneId }) {
      const history = historyOf(context.rows, requireTicket(context.rows, ticketId).id)
      history
        .filter((happening) => 'field' in happening)
        .filter(({ id, actorId }) => id.startsWith(undoneId) && actorId === context.actor.id)
        .filter((entry) => covers(entry.field) && !history.some((it) => overtakes(it, entry)))
        .toReversed()
        .forEach((entry) => undoEntry(context, entry))
    },
  })
}

export const undoMutations = {
  'ticket.undo': undoing('tickets.edit', () => true),
  /** Resolving and reopening need less than other triage does, and so does taking them back. */
  'ticket.undoStatus': undoing('tickets.reply', (field) => field === 'status'),
}
