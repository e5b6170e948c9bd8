import type { Contact } from '#shared/contacts/contact'
import type { Translate } from '#shared/i18n/catalog'
import { enumLabel } from '#shared/i18n/enums'
import type { Formats } from '../../i18n/formats'

/** All that is known about a contact, in words. */
export function factsOf(t: Translate, formats: Formats, contact: Contact) {
  const { country, locale, sex, birthDate, registeredAt, lastSeenAt } = contact
  const yesOrNo = (known: boolean | null) =>
    known !== null && t(known ? 'contacts.yes' : 'contacts.no')
  const facts = [
    ['email', contact.email],
    ['claimedEmail', contact.email === null && contact.claimedEmail],
    ['externalId', contact.externalId],
    ['country', country && formats.country(country)],
    ['locale', locale && formats.language(locale)],
    ['sex', sex && enumLabel(t, 'sex', sex)],
    ['birthDate', birthDate && formats.calendarDay(birthDate)],
    ['registeredAt', registeredAt !== null && formats.day(registeredAt)],
    ['lastSeenAt', lastSeenAt !== null && formats.day(lastSeenAt)],
    ['emailVerified', yesOrNo(contact.emailVerified)],
    ['phoneVerified', yesOrNo(contact.phoneVerified)],
    ['muted', contact.muted && yesOrNo(true)],
    ['createdAt', formats.day(contact.createdAt)],
  ] as const
  return facts.flatMap(([field, value]) =>
    value ? [{ field, name: t(`contacts.fields.${field}`), value }] : [],
  )
}
