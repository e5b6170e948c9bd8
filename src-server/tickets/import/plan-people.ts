import { newContact, type Contact } from '#shared/contacts/contact'
import { newRowId } from '#shared/sync/ids'
import { findAll, findContactsById } from '../../transfer/find-all'
import { claim, type PlanSetting } from '../../transfer/importer'
import type { PersonDraft } from './ticket-draft'

/** Finds the contact for each of a batch's people, and makes those whom the company lacks. */
export async function planPeople({ db, claims }: PlanSetting, people: readonly PersonDraft[]) {
  const known = await findContactsById(
    db,
    people.flatMap(({ id }) => id ?? []),
  )
  const addresses = people.flatMap(({ email }) => email ?? [])
  for (const contact of await findAll(db, 'contact', 'email', addresses))
    known.set(contact.email ?? '', contact)
  const added: Contact[] = []

  function contactFor(person: PersonDraft, createdAt: number): Contact {
    const keys = [person.id, person.email].filter((key) => typeof key === 'string')
    const found = keys.map((key) => known.get(key)).find((contact) => contact !== undefined)
    if (found) return found
    const contact = newContact({ ...person, id: person.id ?? newRowId(), createdAt })
    for (const key of keys) known.set(key, contact)
    if (claim(claims, person.email ?? contact.id)) added.push(contact)
    return contact
  }

  return { added, contactFor }
}
