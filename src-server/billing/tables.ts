export interface BillingTables {
  /** At most one row for each company. */
  subscriptions: {
    plan: string | null
    period: string | null
    trialEndsAt: number | null
    paidUntil: number | null
  }
}
