import { fromAbsolute } from '@internationalized/date'
import { DAY } from '../time/clock'

/** In the order in which they are decided: the first match wins. */
export const subscriptionStatuses = [
  'never_activated',
  'trial',
  'expired',
  'expiring',
  'active',
] as const
export type SubscriptionStatus = (typeof subscriptionStatuses)[number]

export const periods = ['month', 'quarter', 'year'] as const
export type Period = (typeof periods)[number]

const MONTHS: Record<Period, number> = { month: 1, quarter: 3, year: 12 }

export interface Subscription {
  readonly trialEndsAt: number | null
  /** Null until the first payment, and then never before the trial's end. */
  readonly paidUntil: number | null
}

/** When the company's access ends, or ended. Null if it never began. */
export function endOf({ trialEndsAt, paidUntil }: Subscription): number | null {
  return paidUntil ?? trialEndsAt
}

/** By the calendar, in UTC. A month from 31 January ends on the last day of February. */
export function addPeriods(time: number, period: Period, count = 1): number {
  const months = MONTHS[period] * count
  return fromAbsolute(time, 'UTC').add({ months }).toDate().getTime()
}

/** Paying early loses no days, also of a trial, and paying late buys none that are past. */
export function endAfterPayment(subscription: Subscription, period: Period, now: number): number {
  return addPeriods(Math.max(now, endOf(subscription) ?? now), period)
}

/** A day that has begun counts. */
export function daysLeft(endsAt: number, now: number): number {
  return Math.ceil((endsAt - now) / DAY)
}
