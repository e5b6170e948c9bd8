import { z } from 'zod'
import { emailAddress, line, timestamp } from '../text/fields'

export const companySchema = z.object({
  id: z.string(),
  /** The members of the one `platform` company are the server's operators. */
  kind: z.enum(['regular', 'demo', 'platform']),
  name: z.string(),
  slug: z.string(),
  ownerId: z.string().nullable(),
  /** An ISO 3166-1 alpha-2 code. */
  country: z.string().nullable(),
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
  roleIds: z.array(z.string()),
  /** Single permissions, beside or against what the roles say. */
  grants: z.array(z.string()),
  revocations: z.array(z.string()),
  /** Where this member wants to start, as the console's navigation names it. */
  defaultPage: z.string().nullable(),
  createdAt: timestamp,
})

/** Keeps a name in timelines and statistics after its member has gone. */
export const formerMemberSchema = memberSchema.pick({ id: true, name: true })

/** Apart from the company, whose row is read for every request. The id is the company's. */
export const logoSchema = z.object({ id: z.string(), dataUrl: z.string() })

export type Company = z.infer<typeof companySchema>
export type Member = z.infer<typeof memberSchema>

export function newMember(
  { id, name, email }: Pick<Member, 'id' | 'name' | 'email'>,
  createdAt: number,
  roleIds: string[] = [],
): Member {
  return { id, name, email, roleIds, grants: [], revocations: [], defaultPage: null, createdAt }
}

export const companyDefaults = {
  country: null,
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
