import { z } from 'zod'
import type { Contact } from '#shared/contacts/contact'
import { contactChanges } from '#shared/contacts/fields'
import { isoTime, isoTimeField, presentSegments, segmentsField } from '../http/rest-fields'

const { shape } = contactChanges

/** Values of any JSON type are kept, as text. */
const info = z.record(z.string(), z.unknown()).transform((facts) =>
  Object.entries(facts).map(([name, value]) => ({
    name,
    value: typeof value === 'string' ? value : JSON.stringify(value),
  })),
)

/** The body of a PUT, turned into the arguments of `contact.identify`. */
export const contactBody = z
  .object({
    ...contactChanges.pick({
      name: true,
      email: true,
      locale: true,
      country: true,
      sex: true,
      muted: true,
    }).shape,
    birth_date: shape.birthDate,
    registered_at: isoTimeField.nullish(),
    last_seen_at: isoTimeField.nullish(),
    email_verified: shape.emailVerified,
    phone_verified: shape.phoneVerified,
    info: info.optional(),
    segments: segmentsField.optional(),
  })
  .transform(
    ({ birth_date, registered_at, last_seen_at, email_verified, phone_verified, ...same }) => ({
      ...same,
      birthDate: birth_date,
      registeredAt: registered_at,
      lastSeenAt: last_seen_at,
      emailVerified: email_verified,
      phoneVerified: phone_verified,
    }),
  )

/** This shape is public: fields may be added, but none may go or change its meaning. */
export function presentContact(contact: Contact) {
  return {
    id: contact.id,
    external_id: contact.externalId,
    email: contact.email,
    name: contact.name,
    locale: contact.locale,
    country: contact.country,
    sex: contact.sex,
    birth_date: contact.birthDate,
    registered_at: isoTime(contact.registeredAt),
    last_seen_at: isoTime(contact.lastSeenAt),
    email_verified: contact.emailVerified,
    phone_verified: contact.phoneVerified,
    muted: contact.muted,
    info: Object.fromEntries(contact.info.map(({ name, value }) => [name, value])),
    segments: presentSegments(contact.segments),
    created_at: isoTime(contact.createdAt),
  }
}
