import { priorities, statuses, type Ticket } from './ticket'

export const sorts = ['queue', 'newest', 'waiting', 'votes'] as const
export type Sort = (typeof sorts)[number]

/** Every time up to the year 2248 fits below this, which leaves ten exact bits for a rank. */
const TIME_SPAN = 2 ** 43
const RESOLVED_RANK = 12

/** Queue keys below this belong to unresolved tickets. */
export const FIRST_RESOLVED_QUEUE_KEY = RESOLVED_RANK * TIME_SPAN

/** Unresolved first; then never answered; then by priority; then those that wait for us. */
function queueRank({ status, answered, priority }: Ticket): number {
  const urgency = priorities.length - 1 - priorities.indexOf(priority)
  return (
    (status === 'resolved' ? RESOLVED_RANK : 0) +
    (answered ? 6 : 0) +
    urgency * 2 +
    (status === 'wait-customer' ? 1 : 0)
  )
}

function withinSpan(time: number): number {
  return Math.min(Math.max(time, 0), TIME_SPAN - 1)
}

/** One ascending integer for each sort, so that a page of any list is a walk along one index. */
export function sortKeys(ticket: Ticket): Record<Sort, number> {
  return {
    queue: queueRank(ticket) * TIME_SPAN + (TIME_SPAN - 1 - withinSpan(ticket.lastMessageAt)),
    newest: -ticket.createdAt,
    waiting: statuses.indexOf(ticket.status) * TIME_SPAN + withinSpan(ticket.statusSince),
    votes: -ticket.votes,
  }
}
