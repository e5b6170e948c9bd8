import type { Rows } from '../sync/rows'
import { inOrderOfArrival } from './merge/arrival'
import { survivorOf } from './merge/links'
import { isMergeEntry, movedIdsOf } from './merge/merge-entry'
import type { Message } from './message'
import type { TimelineEntry } from './timeline-entry'

const isFromOther = ({ internal, authorId }: Message, memberId: string | null) =>
  !internal && authorId !== memberId

/**
 * The message that a reply or a resolve names as seen. It is never one of the member's own: an
 * unsent note of theirs reaches the server after whatever came in meanwhile, and would hide that.
 */
export function lastSeenMessageId(messages: readonly Message[], memberId: string): string | null {
  return inOrderOfArrival(messages).findLast((one) => isFromOther(one, memberId))?.id ?? null
}

export interface Reading {
  readonly ticketId: string
  readonly lastSeenId: string | null
  /** The change takes the ticket out of the queue, as a resolve does. */
  readonly buries: boolean
}

/** Tells what was written, before the merge, on the one of its two tickets that was not read. */
function onOtherTicket(merge: TimelineEntry, { ticketId, lastSeenId }: Reading) {
  const moved = movedIdsOf(merge)
  const readFormer = lastSeenId === null ? merge.after === ticketId : moved.has(lastSeenId)
  return ({ id, position }: Message) => position < merge.position && moved.has(id) !== readFormer
}

/**
 * What the contact or a colleague wrote after the named message. Notes do not count. Nor does
 * what only a colleague's merge brought in, unless the change would bury it.
 */
export function unseenMessages(
  rows: Pick<Rows, 'get' | 'find'>,
  memberId: string | null,
  reading: Reading,
): Message[] {
  const ticketId = survivorOf(rows, reading.ticketId)?.id ?? reading.ticketId
  const messages = inOrderOfArrival(rows.find('message', 'ticketId', ticketId))
  const later = messages
    .slice(messages.findIndex(({ id }) => id === reading.lastSeenId) + 1)
    .filter((message) => isFromOther(message, memberId))
  if (reading.buries || later.length === 0) return later
  const excuses = rows
    .find('timelineEntry', 'ticketId', ticketId)
    .filter((entry) => isMergeEntry(entry) && entry.actorId !== memberId)
    .map((merge) => onOtherTicket(merge, reading))
  return later.filter((message) => !excuses.some((isExcused) => isExcused(message)))
}
