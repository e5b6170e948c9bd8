export interface Subscription {
  readonly trialEndsAt: number | null
  /** Null until the first payment. */
  readonly paidUntil: number | null
}

/** When the company's access ends, or ended. Null if it never began. */
export function endOf({ trialEndsAt, paidUntil }: Subscription): number | null {
  return trialEndsAt === null ? paidUntil : Math.max(trialEndsAt, paidUntil ?? 0)
}
