import { z } from 'zod'
import { timestamp } from '../text/fields'

export const CONTACT_NAME_LIMIT = 200

export const contactSchema = z.object({
  id: z.string(),
  number: z.int().nullable(),
  /** Lower case, and trusted: it came from a member, an import or an API key. */
  email: z.string().nullable(),
  name: z.string().nullable(),
  /** A BCP 47 language tag. */
  locale: z.string().nullable(),
  /** An ISO 3166-1 alpha-2 code. */
  country: z.string().nullable(),
  createdAt: timestamp,
})

export type Contact = z.infer<typeof contactSchema>

export interface ContactEvent {
  readonly type: 'contact.created'
  readonly contactId: string
}

export function newContact(
  fields: Pick<Contact, 'id' | 'email' | 'createdAt'> & Partial<Contact>,
): Contact {
  return { number: null, name: null, locale: null, country: null, ...fields }
}
