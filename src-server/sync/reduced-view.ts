import { newContact, type Contact } from '#shared/contacts/contact'
import { parseRow, type Entity } from '#shared/sync/entities'
import type { Change } from '#shared/sync/protocol'

/** Named one by one, so that a new field of a contact stays hidden until it is added here. */
function countable(contact: Contact, readerEmail: string | null): Contact {
  const { id, number, createdAt, locale, country, sex, birthDate, segments } = contact
  const { registeredAt, lastSeenAt, emailVerified, phoneVerified, muted } = contact
  return newContact({
    id,
    number,
    createdAt,
    locale,
    country,
    sex,
    birthDate,
    segments,
    registeredAt,
    lastSeenAt,
    emailVerified,
    phoneVerified,
    muted,
    // A broadcast leaves out its sender, so a count must know which contact that is.
    email: contact.email === readerEmail ? readerEmail : null,
  })
}

/** A reduced view has these entities and no others. */
export const reducedEntities: readonly Entity[] = ['contact']

/** What it takes to count an audience, without saying who anyone is. */
export function reduce(change: Change, readerEmail: string | null): Change {
  return { ...change, row: countable(parseRow('contact', change.row), readerEmail) }
}
