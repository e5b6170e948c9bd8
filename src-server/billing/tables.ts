import type { PaymentMethod, PaymentStatus } from '#shared/billing/payment'
import type { Period } from '#shared/billing/subscription'

export interface StoredPayment {
  id: string
  payerId: string
  payerName: string
  status: PaymentStatus
  plan: string
  period: Period
  amount: number
  currency: string
  discount: number
  discountReason: string
  method: PaymentMethod
  gatewayResponse: string
  createdAt: number
  settledAt: number | null
  paidUntil: number | null
}

export interface BillingTables {
  /** At most one row for each company, from its trial or its first payment on. */
  subscriptions: {
    plan: string | null
    period: Period | null
    trialEndsAt: number | null
    paidUntil: number | null
    /** The lowest threshold at which the owner has been told since the last renewal. */
    remindedDays: number | null
  }
  /** All are the platform company's, so that they outlast the company that paid. */
  payments: StoredPayment
}
