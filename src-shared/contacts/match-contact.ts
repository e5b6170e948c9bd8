import { z } from 'zod'
import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import { emailAddress, id, optionalLine } from '../text/fields'
import { CONTACT_NAME_LIMIT, newContact, type Contact } from './contact'

export const contactReference = z.object({
  /** Used only if nobody has the address yet. */
  newId: id,
  email: emailAddress,
  name: optionalLine(CONTACT_NAME_LIMIT).default(''),
})

/** One person, one contact: an address that is known leads to the contact who has it. */
export function matchContact(
  { rows, now, emit }: RuleContext,
  { newId, email, name }: z.infer<typeof contactReference>,
): Contact {
  const [known] = rows.find('contact', 'email', email)
  if (known) return known
  if (rows.get('contact', newId)) throw refusal('id-taken', { field: 'contact.newId' })
  const contact = newContact({ id: newId, email, name: name || null, createdAt: now })
  rows.put('contact', contact)
  emit({ type: 'contact.created', contactId: contact.id })
  return contact
}
