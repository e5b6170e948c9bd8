import { z } from 'zod'
import { userStates } from '../accounts/block'
import { moneySchema } from './payment'
import { periods, subscriptionStatuses } from './subscription'

export const companySorts = ['created', 'expiry', 'members', 'total_paid'] as const
export type CompanySort = (typeof companySorts)[number]
export const orders = ['desc', 'asc'] as const

const time = z.string().nullable()

export const subscriptionSchema = z.object({
  status: z.enum(subscriptionStatuses),
  plan: z.string().nullable(),
  period: z.enum(periods).nullable(),
  ends_at: time,
})

export const personSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  phone: z.string().nullable(),
  state: z.enum(userStates),
  last_active_at: time,
})

/** A company as an operator sees it. */
export const listedCompanySchema = z.object({
  id: z.string(),
  name: z.string(),
  slug: z.string(),
  logo: z.string().nullable(),
  country: z.string().nullable(),
  created_at: z.string(),
  owner: personSchema.nullable(),
  member_count: z.number(),
  last_active_at: time,
  /** Null while billing is off. */
  billing: subscriptionSchema
    .extend({
      /** One sum for each currency. */
      total_paid: z.array(moneySchema),
      last_paid_at: time,
    })
    .nullable(),
})

export type ShownSubscription = z.infer<typeof subscriptionSchema>
export type Person = z.infer<typeof personSchema>
export type ListedCompany = z.infer<typeof listedCompanySchema>
