import { z } from 'zod'

/** The operator's choices about billing. Each has a default, so that stored ones can grow. */
export const billingTermsSchema = z.object({
  enabled: z.boolean().default(false),
  trialDays: z.int().default(14),
  /** With this many days left, or fewer, a subscription counts as expiring. */
  expiringDays: z.int().default(7),
  /** With this many days left, or fewer, members see a banner. */
  warningDays: z.int().default(10),
  /** With each of these numbers of days left, the owner is told once. */
  reminderDays: z.array(z.int()).default([10, 3]),
  plans: z.array(z.string()).default(['Standard']),
  /** How to pay, in the operator's own words. */
  instructions: z.string().default(''),
})

export type BillingTerms = z.infer<typeof billingTermsSchema>
