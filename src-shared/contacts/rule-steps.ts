import { PLATFORM } from '../companies/platform'
import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { addressOf, contactSchema, newContact, type Contact } from './contact'

/** Follows an alias, so that a change queued for a merged contact lands on the survivor. */
export function findContact(rows: Pick<Rows, 'get'>, id: string): Contact | undefined {
  const contact = rows.get('contact', id)
  if (contact) return contact
  const alias = rows.get('contactAlias', id)
  return alias && rows.get('contact', alias.contactId)
}

export function requireContact(rows: Rows, id: string): Contact {
  const contact = findContact(rows, id)
  if (!contact) throw refusal('contact-not-found')
  return contact
}

export function withChanges(contact: Contact, changes: Partial<Contact>): Contact {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined)
  return contactSchema.parse({ ...contact, ...Object.fromEntries(given) })
}

/** Gives the tickets of `formerId` to the contact, with its present name and address. */
export function copyToTickets(rows: Rows, contact: Contact, formerId = contact.id): void {
  const copies = {
    contactId: contact.id,
    contactName: contact.name,
    contactEmail: addressOf(contact),
  }
  for (const ticket of rows.find('ticket', 'contactId', formerId)) {
    rows.put('ticket', { ...ticket, ...copies })
  }
}

/** The platform's contacts are the users, and come, go and are identified by their accounts alone. */
export function refuseInPlatform({ companyId }: RuleContext): void {
  if (companyId === PLATFORM.id) throw refusal('contact-is-user')
}

export function createContact(context: RuleContext, id: string, fields: Partial<Contact>): Contact {
  refuseInPlatform(context)
  const contact = withChanges(newContact({ id, createdAt: context.now }), fields)
  context.rows.put('contact', contact)
  context.emit({ type: 'contact.created', contactId: id })
  return contact
}

export function updateContact(
  context: RuleContext,
  before: Contact,
  changes: Partial<Contact>,
): void {
  const { rows, emit } = context
  const after = withChanges(before, changes)
  const fields = contactSchema
    .keyof()
    .options.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]))
  if (fields.length === 0) return
  if (fields.includes('email') || fields.includes('externalId')) refuseInPlatform(context)
  if (fields.includes('email') && after.email && rows.find('contact', 'email', after.email)[0]) {
    throw refusal('email-taken', { field: 'email' })
  }
  rows.put('contact', after)
  if (after.name !== before.name || addressOf(after) !== addressOf(before))
    copyToTickets(rows, after)
  emit({ type: 'contact.updated', contactId: after.id, fields })
}
