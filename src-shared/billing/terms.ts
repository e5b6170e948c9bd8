import { z } from 'zod'
import { line, optionalParagraphs } from '../text/fields'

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

export const planField = line(60)

const days = (fewest: number) => z.int().min(fewest).max(365)
const distinct = <Item>(items: Item[]) => [...new Set(items)]

/** The same over REST, where each is required. */
export const restTermsSchema = z.object({
  enabled: z.boolean(),
  trial_days: days(0),
  expiring_days: days(0),
  warning_days: days(0),
  reminder_days: z.array(days(1)).max(10).overwrite(distinct),
  plans: z.array(planField).min(1, 'required').max(50).overwrite(distinct),
  instructions: optionalParagraphs(2000),
})

export type RestTerms = z.infer<typeof restTermsSchema>
