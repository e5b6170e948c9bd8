import type { Contact } from '../contacts/contact'
import { languageOf } from '../i18n/locales'
import type { Criteria, Range } from './audience'

const among = (chosen: readonly string[], own: string | null) =>
  chosen.length === 0 || (own !== null && chosen.includes(own))

const within = <Value extends string | number>(range: Range<Value> | null, own: Value | null) =>
  range === null || (own !== null && own >= range[0] && own < range[1])

const equals = (wanted: boolean | null, own: boolean | null) => wanted === null || wanted === own

/** For one contact at hand. Many are counted in SQL on the server, and in columns in a console. */
export function isInAudience(contact: Contact, criteria: Criteria): boolean {
  const has = ({ segment, value }: Contact['segments'][number]) =>
    contact.segments.some((link) => link.segment === segment && link.value === value)
  return (
    among(criteria.countries, contact.country) &&
    among(criteria.languages, contact.locale && languageOf(contact.locale)) &&
    among(criteria.sexes, contact.sex) &&
    equals(criteria.emailVerified, contact.emailVerified) &&
    equals(criteria.phoneVerified, contact.phoneVerified) &&
    within(criteria.born, contact.birthDate) &&
    within(criteria.registered, contact.registeredAt) &&
    within(criteria.lastSeen, contact.lastSeenAt) &&
    (criteria.senderEmail === null || criteria.senderEmail !== contact.email) &&
    criteria.segmentGroups.every((links) => links.some(has))
  )
}
