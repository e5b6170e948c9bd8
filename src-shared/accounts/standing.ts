import { z } from 'zod'
import { id, timestamp } from '../text/fields'
import { blocks, userStates } from './block'

/** The id names a folder on the console's disk, so it is checked to be nothing but a UUID. */
export const companyNameSchema = z.object({ id, name: z.string(), slug: z.string() })

const membershipSchema = companyNameSchema.extend({
  isOwner: z.boolean(),
  /** Whom to ask. */
  owner: z.object({ name: z.string(), email: z.string() }).nullable(),
  block: z.enum(blocks).nullable(),
  /** Set once the end of the subscription is near enough for a warning, and after it. */
  expiry: z.object({ endsAt: timestamp, isTrial: z.boolean() }).nullable(),
})

/** Who a user is on a server, and where they may work. A console keeps the last one it got. */
export const standingSchema = z.object({
  user: z.object({
    id,
    name: z.string(),
    email: z.string(),
    phone: z.string().nullable(),
    country: z.string().nullable(),
    locale: z.string().nullable(),
    isOperator: z.boolean(),
    state: z.enum(userStates),
    blockReason: z.string().nullable(),
  }),
  /** Those that the user owns come first. */
  companies: z.array(membershipSchema),
  /** Null while billing is off. */
  billing: z.object({ instructions: z.string() }).nullable(),
})

export type Standing = z.infer<typeof standingSchema>
export type Membership = z.infer<typeof membershipSchema>
export type CompanyName = z.infer<typeof companyNameSchema>
