import { endOf, type Subscription } from '../billing/subscription'

export const userStates = ['active', 'blocked', 'deleted'] as const
export type UserState = (typeof userStates)[number]

/** Each is also the code of the problem with which a request is refused. */
export const blocks = [
  'user-deleted',
  'user-blocked',
  'owner-blocked',
  'first-payment-required',
  'payment-expired',
] as const

export type Block = (typeof blocks)[number]

export interface BlockFacts {
  /** An API key has no user, and counts as an active one. */
  readonly user: UserState
  readonly owner: UserState
  /** Null while billing is off. */
  readonly subscription: Subscription | null
  readonly now: number
}

/** The one decision about who is kept out of a company, and why. The first match wins. */
export function blockOf({ user, owner, subscription, now }: BlockFacts): Block | null {
  if (user !== 'active') return `user-${user}`
  if (owner !== 'active') return 'owner-blocked'
  if (!subscription || (endOf(subscription) ?? 0) > now) return null
  return subscription.paidUntil === null ? 'first-payment-required' : 'payment-expired'
}

export function stateOf(user: { blockedAt: number | null; deletedAt: number | null }): UserState {
  if (user.deletedAt !== null) return 'deleted'
  return user.blockedAt === null ? 'active' : 'blocked'
}
