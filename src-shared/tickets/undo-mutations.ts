import { z } from 'zod'
import type { Permission } from '../companies/permissions'
import { defineMutation, type RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { id } from '../text/fields'
import { inOrder, type Message } from './message'
import { aboutTicket, recordChange, requireTicket } from './rule-steps'
import { ticketSchema, type Ticket } from './ticket'
import { withoutTag, withTag } from './ticket-tags'
import type { TimelineEntry } from './timeline-entry'

type Field = TimelineEntry['field']
type Happening = Message | TimelineEntry

/** Gives the ticket as it was before the entry, or nothing if there is no way back. */
type WayBack = (ticket: Ticket, entry: TimelineEntry, rows: Rows) => Ticket | undefined

function historyOf(rows: Rows, ticketId: string): Happening[] {
  const messages = rows.find('message', 'ticketId', ticketId).filter(({ internal }) => !internal)
  return inOrder([...messages, ...rows.find('timelineEntry', 'ticketId', ticketId)])
}

function statusAfter(happening: Happening): string | null {
  if ('field' in happening) return happening.field === 'status' ? happening.after : null
  return happening.author === 'agent' ? 'wait-customer' : 'wait-moderator'
}

/** A slip of the hand must not cost a customer their place among the longest waiting. */
function statusSinceBefore(ticket: Ticket, entry: TimelineEntry, rows: Rows): number {
  const earlier = historyOf(rows, ticket.id).filter(
    (happening) => happening.position < entry.position && statusAfter(happening) !== null,
  )
  const lastOther = earlier.findLastIndex((happening) => statusAfter(happening) !== entry.before)
  return (earlier[lastOther + 1] ?? earlier.at(-1) ?? ticket).createdAt
}

const { shape } = ticketSchema

/** A field that is listed here can be undone, whichever mutation changed it. */
const waysBack: Partial<Record<Field, WayBack>> = {
  status: (ticket, entry, rows) => ({
    ...ticket,
    status: shape.status.parse(entry.before),
    statusSince: statusSinceBefore(ticket, entry, rows),
  }),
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

/** A message sets the status too, so whoever has written since has had the last word on it. */
function overtakes(later: Happening, entry: TimelineEntry): boolean {
  if (later.position <= entry.position) return false
  if (!('field' in later)) return entry.field === 'status'
  const tagOf = ({ field, before, after }: TimelineEntry) => field === 'tag' && (before ?? after)
  return later.field === entry.field && tagOf(later) === tagOf(entry)
}

function undoEntry(context: RuleContext, entry: TimelineEntry): void {
  const { rows } = context
  const { field, before, after, ticketId } = entry
  const restored = waysBack[field]?.(requireTicket(rows, ticketId), entry, rows)
  if (restored) recordChange(context, restored, { field, before: after, after: before })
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
