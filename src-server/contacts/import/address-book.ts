import type { Contact } from '#shared/contacts/contact'
import { refusal } from '#shared/problems/problem'
import type { CompanyDatabase } from '../../database/company-scope'
import { findAll, findContactsById } from '../../transfer/find-all'
import type { ContactDraft } from './read-draft'

/** The contacts that a batch may be about, as its rows so far have left them. */
export async function openAddressBook(db: CompanyDatabase, drafts: readonly ContactDraft[]) {
  const given = (field: 'email' | 'externalId') =>
    drafts.flatMap(({ fields }) => fields[field] ?? [])
  const named = await findContactsById(
    db,
    drafts.flatMap(({ id }) => id ?? []),
  )
  const stored = new Map(
    [
      ...named.values(),
      ...(await findAll(db, 'contact', 'externalId', given('externalId'))),
      ...(await findAll(db, 'contact', 'email', given('email'))),
    ].map((contact) => [contact.id, contact]),
  )
  const current = new Map(stored)

  const having = (field: 'email' | 'externalId', value: string | null | undefined) =>
    value ? [...current.values()].find((contact) => contact[field] === value) : undefined

  /** By our own id, else by external id, else by address. An import never makes two people one. */
  function find({ id = '', fields: { email, externalId } }: ContactDraft): Contact | undefined {
    const [identified, addressed] = [having('externalId', externalId), having('email', email)]
    const found = current.get(named.get(id)?.id ?? id) ?? identified ?? addressed
    if (identified && identified !== found) throw refusal('id-taken', { field: 'external_id' })
    const isSomeoneElse = externalId && found?.externalId && found.externalId !== externalId
    if (isSomeoneElse && found !== addressed) throw refusal('id-taken', { field: 'id' })
    if (isSomeoneElse || (addressed && addressed !== found))
      throw refusal('email-taken', { field: 'email' })
    return found
  }

  return {
    find,
    put: (contact: Contact) => current.set(contact.id, contact),
    isStored: ({ id }: Contact) => stored.has(id),
    changed: () => [...current.values()].filter((contact) => contact !== stored.get(contact.id)),
  }
}
