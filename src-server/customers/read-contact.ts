import type { Contact } from '#shared/contacts/contact'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow } from '../sync/row-codec'

/** A contact that was just written, with the number that a rule's own copy still lacks. */
export async function readContact(db: CompanyDatabase, id: string): Promise<Contact> {
  const row = db.selectFrom('contacts').selectAll().where('id', '=', id)
  return decodeRow('contact', await row.executeTakeFirstOrThrow())
}
