import { z } from 'zod'
import { emailAddress, line, timestamp } from '../text/fields'

export const companySchema = z.object({
  id: z.string(),
  /** The members of the one `platform` company are the server's operators. */
  kind: z.enum(['regular', 'demo', 'platform']),
  name: z.string(),
  slug: z.string(),
  ownerId: z.string().nullable(),
  /** Where its days begin, for audiences and statistics. */
  timeZone: z.string(),
  /** The language of a reader whose own is unknown or missing. */
  defaultLocale: z.string(),
  changelogIsPublic: z.boolean(),
  /** Whether a contact's feature request stays private until a member has approved it. */
  requestsNeedApproval: z.boolean(),
  /** The sites that may embed the widget. Empty leaves it to the server's setting. */
  allowedOrigins: z.array(z.string()),
  createdAt: timestamp,
})

export const memberSchema = z.object({
  /** The user's id. */
  id: z.string(),
  name: z.string(),
  email: z.string(),
  grants: z.array(z.string()),
  createdAt: timestamp,
})

export type Company = z.infer<typeof companySchema>
export type Member = z.infer<typeof memberSchema>

export const companyDefaults = {
  timeZone: 'UTC',
  defaultLocale: 'en',
  changelogIsPublic: false,
  requestsNeedApproval: false,
  allowedOrigins: [],
} satisfies Partial<Company>

export const newCompanySchema = z.object({
  companyName: line(100),
  ownerName: line(100),
  email: emailAddress,
  password: z.string().min(8).max(1024),
})

export type NewCompany = z.infer<typeof newCompanySchema>
