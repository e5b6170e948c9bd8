import type { Rows } from '../../sync/rows'
import { inOrder, OPENING_POSITION, type Message } from '../message'
import type { Ticket } from '../ticket'
import type { TimelineEntry } from '../timeline-entry'
import { isMergeEntry } from './merge-entry'

type Part = Message | TimelineEntry

/**
 * The parts that get a new place, in order of time. The opening message stays first even if older
 * ones arrive, because it is what the public reads of a public ticket.
 */
function interleave(survivor: Ticket, own: readonly Part[], arriving: readonly Part[]): Part[] {
  const placed: Part[] = []
  let shift = 0
  function admitBefore(position: number, time: number): void {
    for (let next = arriving[shift]; next && next.createdAt < time; next = arriving[++shift]) {
      placed.push({ ...next, ticketId: survivor.id, position: position + shift })
    }
  }
  for (const part of own) {
    if (part.position > OPENING_POSITION) admitBefore(part.position, part.createdAt)
    if (shift > 0) placed.push({ ...part, position: part.position + shift })
  }
  admitBefore(survivor.lastPosition + 1, Infinity)
  return placed
}

/**
 * Messages keep their ids. Of the former timeline only its merges come along: "resolved" or
 * "changed the title" would be untrue of the survivor.
 */
export function joinConversations(rows: Rows, survivor: Ticket, former: Ticket) {
  const messagesOf = ({ id }: Ticket) => rows.find('message', 'ticketId', id)
  const timelineOf = ({ id }: Ticket) => rows.find('timelineEntry', 'ticketId', id)
  const moved = messagesOf(former)
  const arriving = inOrder([...moved, ...timelineOf(former).filter(isMergeEntry)])
  const own = inOrder([...messagesOf(survivor), ...timelineOf(survivor)])
  // The last first, so that each position has been vacated by the time it is taken.
  for (const part of interleave(survivor, own, arriving).toReversed()) {
    if ('body' in part) rows.put('message', part)
    else rows.put('timelineEntry', part)
  }
  return { moved, lastPosition: survivor.lastPosition + arriving.length }
}
