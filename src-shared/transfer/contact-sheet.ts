import { addressOf, type Contact } from '../contacts/contact'
import { infoByName } from '../contacts/info'
import type { Cell } from './csv'

/** The export's columns, in order. They are a file format, and so are never translated. */
export const contactColumns = [
  ['number', 'Number'],
  ['external_id', 'External ID'],
  ['name', 'Name'],
  ['email', 'Email'],
  ['locale', 'Locale'],
  ['country', 'Country'],
  ['sex', 'Sex'],
  ['birth_date', 'Birth date'],
  ['registered_at', 'Registered at'],
  ['last_seen_at', 'Last seen at'],
  ['email_verified', 'Email verified'],
  ['phone_verified', 'Phone verified'],
  ['muted', 'Muted'],
  ['info', 'Info'],
  ['created_at', 'Created at'],
  ['id', 'Deskhand ID'],
  ['email_is_trusted', 'Email trusted'],
] as const

const yesOrNo = (value: boolean | null) => (value === null ? null : value ? 'yes' : 'no')
const time = (at: number | null) => (at === null ? null : new Date(at).toISOString())

export function contactHeaders(segments: readonly string[]): string[] {
  return [
    ...contactColumns.map(([, header]) => header),
    ...segments.map((identifier) => `Segment: ${identifier}`),
  ]
}

export function contactCells(contact: Contact, segments: readonly string[]): Cell[] {
  const own = {
    ...contact,
    external_id: contact.externalId,
    email: addressOf(contact),
    birth_date: contact.birthDate,
    registered_at: time(contact.registeredAt),
    last_seen_at: time(contact.lastSeenAt),
    email_verified: yesOrNo(contact.emailVerified),
    phone_verified: yesOrNo(contact.phoneVerified),
    muted: yesOrNo(contact.muted),
    info: contact.info.length > 0 ? JSON.stringify(infoByName(contact.info)) : null,
    created_at: time(contact.createdAt),
    email_is_trusted: addressOf(contact) && yesOrNo(contact.email !== null),
  }
  // A value may hold a comma, but never a line break.
  const valuesOf = (identifier: string) =>
    contact.segments
      .filter(({ segment }) => segment === identifier)
      .map(({ value }) => value)
      .join('\n')
  return [...contactColumns.map(([field]) => own[field]), ...segments.map(valuesOf)]
}
