import { z } from 'zod'
import { isoTime, isoTimeField, presentSegments, segmentsField } from '#shared/api/fields'
import { addressOf, type Contact } from '#shared/contacts/contact'
import { contactChanges, factSchema } from '#shared/contacts/fields'
import { infoByName } from '#shared/contacts/info'
import { LINK_LIMIT } from '#shared/segments/segment'

const { shape } = contactChanges

const factValue = z.preprocess(
  (value) => (value === null || typeof value === 'string' ? value : JSON.stringify(value)),
  factSchema.shape.value.nullable(),
)

/** Values of any JSON type are kept, as text. Null is no fact. */
const info = z
  .record(factSchema.shape.name, factValue)
  .nullable()
  .transform((facts) =>
    Object.entries(facts ?? {}).flatMap(([name, value]) =>
      value === null ? [] : [{ name, value }],
    ),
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
    segments: z
      .preprocess((segments) => segments ?? {}, segmentsField({ mostValues: LINK_LIMIT }))
      .optional(),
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
    number: contact.number,
    external_id: contact.externalId,
    email: addressOf(contact),
    email_is_trusted: contact.email !== null,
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
    info: infoByName(contact.info),
    segments: presentSegments(contact.segments),
    created_at: isoTime(contact.createdAt),
  }
}
