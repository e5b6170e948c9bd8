import { sql } from 'kysely'
import type { SubscriptionStatus } from '#shared/billing/subscription'
import type { BillingTerms } from '#shared/billing/terms'
import { DAY } from '#shared/time/clock'

/** `endOf`, for a query that has `subscriptions`. */
export const endsAt = sql<number | null>`
  coalesce(subscriptions.paid_until, subscriptions.trial_ends_at)`

/** The one rule for a status. Filters and badges both take it from here. */
export function statusAt(now: number, { expiringDays }: BillingTerms) {
  return sql<SubscriptionStatus>`
    case
      when ${endsAt} is null then 'never_activated'
      when subscriptions.paid_until is null and ${endsAt} > ${now} then 'trial'
      when ${endsAt} <= ${now} then 'expired'
      when ${endsAt} <= ${now + expiringDays * DAY} then 'expiring'
      else 'active'
    end`
}
