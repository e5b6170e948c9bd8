import type { Money } from './money'
import type { PaymentStatus } from './payment'
import type { Period } from './subscription'
import type { BillingTerms } from './terms'

/** Emitted in the platform company. `before` is null for a new payment. */
interface PaymentEvent extends Money {
  readonly type: 'payment.recorded'
  readonly paymentId: string
  readonly payerId: string
  readonly payerName: string
  readonly before: PaymentStatus | null
  readonly after: PaymentStatus
}

export type BillingEvent =
  | PaymentEvent
  | { readonly type: 'trial.started'; readonly endsAt: number }
  | {
      readonly type: 'subscription.extended'
      readonly paymentId: string
      readonly plan: string
      readonly period: Period
      readonly before: number | null
      readonly after: number
    }
  | {
      readonly type: 'billingTerms.changed'
      readonly before: BillingTerms
      readonly after: BillingTerms
    }
