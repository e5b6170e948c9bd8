import { z } from 'zod'
import { timestamp } from '../text/fields'

export const CONTACT_NAME_LIMIT = 200
export const sexes = ['female', 'male', 'other'] as const

/** Null always means "not known". */
export const contactSchema = z.object({
  id: z.string(),
  number: z.int().nullable(),
  /** The host app's own id for this person. */
  externalId: z.string().nullable(),
  /** Lower case, and trusted: it came from a member, an import or an API key. */
  email: z.string().nullable(),
  /** From the host app's token, and not to be trusted. Nobody is ever found by it. */
  claimedEmail: z.string().nullable(),
  name: z.string().nullable(),
  /** A BCP 47 language tag. */
  locale: z.string().nullable(),
  /** An ISO 3166-1 alpha-2 code. */
  country: z.string().nullable(),
  sex: z.enum(sexes).nullable(),
  /** A calendar day, "1990-05-17", which is the same in every time zone. */
  birthDate: z.string().nullable(),
  /** When they signed up with the host app. */
  registeredAt: timestamp.nullable(),
  lastSeenAt: timestamp.nullable(),
  emailVerified: z.boolean().nullable(),
  phoneVerified: z.boolean().nullable(),
  muted: z.boolean(),
  info: z.array(z.object({ name: z.string(), value: z.string() })),
  /** `segment` is a segment's identifier. A contact can have several of its values. */
  segments: z.array(z.object({ segment: z.string(), value: z.string() })),
  createdAt: timestamp,
})

/** Leads from an id that turned out to name someone we had already, to that contact. */
export const contactAliasSchema = z.object({ id: z.string(), contactId: z.string() })

export type Contact = z.infer<typeof contactSchema>

/** Events carry ids and the names of fields, never values, so that erasing a contact is enough. */
export type ContactEvent =
  | ContactChange
  | { readonly type: 'contacts.imported' | 'contacts.exported'; readonly count: number }

type ContactChange = { readonly contactId: string } & (
  | { readonly type: 'contact.created' }
  | { readonly type: 'contact.updated'; readonly fields: readonly string[] }
  | {
      readonly type: 'contact.merged'
      readonly formerId: string
      readonly formerNumber: number | null
    }
  | {
      readonly type: 'contact.deleted'
      readonly number: number | null
      readonly ticketIds: readonly string[]
    }
)

export function newContact(fields: Pick<Contact, 'id' | 'createdAt'> & Partial<Contact>): Contact {
  return {
    number: null,
    externalId: null,
    email: null,
    claimedEmail: null,
    name: null,
    locale: null,
    country: null,
    sex: null,
    birthDate: null,
    registeredAt: null,
    lastSeenAt: null,
    emailVerified: null,
    phoneVerified: null,
    muted: false,
    info: [],
    segments: [],
    ...fields,
  }
}

/** The address to show, and to write to. */
export function addressOf(contact: Pick<Contact, 'email' | 'claimedEmail'>): string | null {
  return contact.email ?? contact.claimedEmail
}

export function isIdentified({ externalId, email }: Contact): boolean {
  return externalId !== null || email !== null
}
