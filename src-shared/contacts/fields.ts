import { z } from 'zod'
import { emailAddress, line, optionalLine, timestamp } from '../text/fields'
import { CONTACT_NAME_LIMIT, sexes } from './contact'

function canonicalLocale(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] ?? ''
  } catch {
    // Intl has no other way to say that a tag is malformed.
    return ''
  }
}

const locale = z
  .string()
  .trim()
  .max(35)
  .overwrite(canonicalLocale)
  .regex(/^[a-z]{2,3}(-|$)/, 'invalid-locale')

const country = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{2}$/, 'invalid-country')

/** A time outside 1970 to 2199 is a slip. */
const moment = timestamp.refine((time) => time >= 0 && time < Date.UTC(2200), 'invalid-date')

export const externalIdField = line(255)

/** What can be said about a contact. A field that is left out stays as it is; null clears it. */
export const contactChanges = z
  .object({
    name: optionalLine(CONTACT_NAME_LIMIT)
      .transform((name) => name || null)
      .nullable(),
    email: emailAddress.nullable(),
    locale: locale.nullable(),
    country: country.nullable(),
    sex: z.enum(sexes).nullable(),
    birthDate: z.iso.date('invalid-date').nullable(),
    registeredAt: moment.nullable(),
    lastSeenAt: moment.nullable(),
    emailVerified: z.boolean().nullable(),
    phoneVerified: z.boolean().nullable(),
    muted: z.boolean(),
    info: z.array(z.object({ name: optionalLine(100), value: optionalLine(2000) })).max(100),
  })
  .partial()
