import type { Rows } from '../sync/rows'
import { inOrder, type Message } from './message'
import { UNTIL_REPLY } from './snooze'
import { AWAKE, type Ticket } from './ticket'
import type { TimelineEntry } from './timeline-entry'

type Happening = Message | TimelineEntry

/** In the id of a timeline entry that takes another back. */
export const UNDO_MARK = ':undo'

/** All that has changed a ticket, in order. A note changes nothing. */
export function historyOf(rows: Rows, ticketId: string): Happening[] {
  const messages = rows.find('message', 'ticketId', ticketId).filter(({ internal }) => !internal)
  return inOrder([...messages, ...rows.find('timelineEntry', 'ticketId', ticketId)])
}

function statusAfter(happening: Happening): string | null {
  if ('field' in happening) return happening.field === 'status' ? happening.after : null
  return happening.author === 'agent' ? 'wait-customer' : 'wait-moderator'
}

function decidesSnooze(happening: Happening): boolean {
  if (!('field' in happening)) return happening.author === 'contact'
  return happening.field === 'snooze' || statusAfter(happening) === 'resolved'
}

/** Whether something has had a later word on the entry's field, as a message has on the status. */
export function overtakes(later: Happening, entry: TimelineEntry): boolean {
  if (later.position <= entry.position) return false
  if (entry.field === 'status') return statusAfter(later) !== null
  if (entry.field === 'snooze') return decidesSnooze(later)
  const tagOf = ({ field, before, after }: TimelineEntry) => field === 'tag' && (before ?? after)
  return 'field' in later && later.field === entry.field && tagOf(later) === tagOf(entry)
}

/** What came before the entry, less the changes of status that were taken back. */
function leadingUpTo({ ticketId, position }: TimelineEntry, rows: Rows): Happening[] {
  const standing: Happening[] = []
  for (const happening of historyOf(rows, ticketId)) {
    if (happening.position >= position) break
    if (!happening.id.endsWith(`${UNDO_MARK}:status`)) standing.push(happening)
    else standing.splice(standing.findLastIndex(statusAfter), 1)
  }
  return standing
}

/** A slip of the hand must not cost a customer their place among the longest waiting. */
export function statusSinceBefore(ticket: Ticket, entry: TimelineEntry, rows: Rows): number {
  const earlier = leadingUpTo(entry, rows).filter(statusAfter)
  const lastOther = earlier.findLastIndex((happening) => statusAfter(happening) !== entry.before)
  return (earlier[lastOther + 1] ?? earlier.at(-1) ?? ticket).createdAt
}

/** Reads a snooze as the timeline writes it. */
export function snoozeOf(value: string | null): Pick<Ticket, keyof typeof AWAKE> {
  if (value === null) return AWAKE
  return { snoozed: true, snoozedUntil: value === UNTIL_REPLY ? null : Number(value) }
}

export function snoozeBefore(entry: TimelineEntry, rows: Rows) {
  const last = leadingUpTo(entry, rows).findLast(decidesSnooze)
  return snoozeOf(last && 'field' in last && last.field === 'snooze' ? last.after : null)
}
