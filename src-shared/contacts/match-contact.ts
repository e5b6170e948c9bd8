import { z } from 'zod'
import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import { emailAddress, id, optionalLine } from '../text/fields'
import { CONTACT_NAME_LIMIT, type Contact } from './contact'
import { mergeContacts } from './merge'
import { createContact, findContact } from './rule-steps'

export const contactReference = z.object({
  /** Used only if nobody has the address yet. */
  newId: id,
  email: emailAddress,
  name: optionalLine(CONTACT_NAME_LIMIT).nullish(),
})

/**
 * One person, one contact. A console that did not know the address has shown a new contact under
 * `newId`, and may have queued changes to it, so that id is made to lead to the one we have.
 */
export function contactWithAddress({ rows, actor }: RuleContext, email: string, newId: string) {
  const [known] = rows.find('contact', 'email', email)
  if (known && actor.type === 'member' && !findContact(rows, newId)) {
    rows.put('contactAlias', { id: newId, contactId: known.id })
  }
  return known
}

export function matchContact(
  context: RuleContext,
  { newId, email, name }: z.infer<typeof contactReference>,
): Contact {
  // A console names the contact that it meant, whose address may have changed since.
  const known = findContact(context.rows, newId) ?? contactWithAddress(context, email, newId)
  return known ?? createContact(context, newId, { email, name: name === '' ? null : name })
}

/** By external id, else by address. If the two name different contacts, they become one. */
export function matchIdentity(context: RuleContext, externalId: string, email?: string | null) {
  const { rows } = context
  const [identified] = rows.find('contact', 'externalId', externalId)
  const [addressed] = email ? rows.find('contact', 'email', email) : []
  if (!addressed || addressed.id === identified?.id) return identified
  // The host app says that these are two people, and an address can lead to only one.
  if (addressed.externalId !== null) throw refusal('email-taken', { field: 'email' })
  return identified ? mergeContacts(context, identified, addressed) : addressed
}
