import { addressOf, type Contact } from '#shared/contacts/contact'
import type { Translate } from '#shared/i18n/catalog'

/** Null for a visitor of whom nothing is known that could name them. */
export function ownNameOf(contact: Contact): string | null {
  return contact.name ?? addressOf(contact) ?? contact.externalId
}

export function nameOf(t: Translate, contact: Contact): string {
  const { number } = contact
  return (
    ownNameOf(contact) ??
    (number === null ? t('tickets.anonymous') : t('contacts.visitor', { number }))
  )
}
