import { z } from 'zod'
import { countryField, localeField } from '../i18n/locales'
import { emailAddress, line, moment, optionalLine } from '../text/fields'
import { CONTACT_NAME_LIMIT, sexes } from './contact'

export const externalIdField = line(255)
export const factSchema = z.object({ name: optionalLine(100), value: optionalLine(2000) })

/** What can be said about a contact. A field that is left out stays as it is; null clears it. */
export const contactChanges = z
  .object({
    name: optionalLine(CONTACT_NAME_LIMIT)
      .transform((name) => name || null)
      .nullable(),
    email: emailAddress.nullable(),
    locale: localeField.nullable(),
    country: countryField.nullable(),
    sex: z.enum(sexes).nullable(),
    birthDate: z.iso.date('invalid-date').nullable(),
    registeredAt: moment.nullable(),
    lastSeenAt: moment.nullable(),
    emailVerified: z.boolean().nullable(),
    phoneVerified: z.boolean().nullable(),
    muted: z.boolean(),
    info: z.array(factSchema).max(100),
  })
  .partial()
