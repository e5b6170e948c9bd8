import type { Ticket } from '../tickets/ticket'

export const lanes = ['ideas', 'now', 'next', 'shipped'] as const
export type Lane = (typeof lanes)[number]

export type Plan = Pick<Ticket, 'progress' | 'scheduledFor' | 'shippedAt'>

/** A lane is never stored. A ticket that is no feature request has none until it is planned. */
export function laneOf(ticket: Plan & Pick<Ticket, 'classification'>): Lane | null {
  if (ticket.shippedAt !== null) return 'shipped'
  if (ticket.scheduledFor !== null) return 'next'
  if (ticket.progress === 'in_progress') return 'now'
  return ticket.classification === 'feature_request' ? 'ideas' : null
}

/** Ascending, it gives the lane's order on the public roadmap. Among equals the newest is first. */
export function laneKey(lane: Lane, { votes, plannedAt, scheduledFor, shippedAt }: Ticket): number {
  const keys: Record<Lane, number> = {
    ideas: -votes,
    now: -plannedAt,
    next: Date.parse(scheduledFor ?? ''),
    shipped: -Number(shippedAt),
  }
  return keys[lane]
}

/** The changes that put a ticket in the lane. `day` is the date for Next. */
export function planFor(lane: Lane, day: string): Partial<Plan> {
  const plans: Record<Lane, Partial<Plan>> = {
    ideas: { progress: 'new', scheduledFor: null },
    now: { progress: 'in_progress', scheduledFor: null },
    next: { progress: 'new', scheduledFor: day },
    shipped: { progress: 'completed' },
  }
  return plans[lane]
}

/** A ticket is completed exactly when it has a shipping date, so either of the two sets the other. */
export function withPlan<Planned extends Plan>(
  ticket: Planned,
  changes: Partial<Plan>,
  now: number,
): Planned {
  const { scheduledFor = ticket.scheduledFor, shippedAt = ticket.shippedAt } = changes
  const unshipped = ticket.progress === 'completed' ? 'in_progress' : ticket.progress
  const progress = changes.progress ?? (shippedAt === null ? unshipped : 'completed')
  return {
    ...ticket,
    progress,
    scheduledFor,
    shippedAt: progress === 'completed' ? (shippedAt ?? now) : null,
  }
}
