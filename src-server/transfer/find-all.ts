import type { Contact } from '#shared/contacts/contact'
import type { Entity, Row } from '#shared/sync/entities'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import { findRows } from '../sync/row-codec'

/** `findRows` for a list of any length. */
export async function findAll<E extends Entity>(
  db: CompanyDatabase,
  entity: E,
  field: keyof Row<E> & string,
  values: readonly (string | number)[],
): Promise<Row<E>[]> {
  const found: Row<E>[][] = []
  for (const batch of inBatches([...new Set(values)]))
    found.push(await findRows(db, entity, field, batch))
  return found.flat()
}

/** An id of someone who has since been merged leads to the survivor. */
export async function findContactsById(db: CompanyDatabase, ids: readonly string[]) {
  const aliases = await findAll(db, 'contactAlias', 'id', ids)
  const contacts = await findAll(db, 'contact', 'id', [
    ...ids,
    ...aliases.map(({ contactId }) => contactId),
  ])
  const byId = new Map<string, Contact>(contacts.map((contact) => [contact.id, contact]))
  for (const { id, contactId } of aliases) {
    const survivor = byId.get(contactId)
    if (survivor) byId.set(id, survivor)
  }
  return byId
}
