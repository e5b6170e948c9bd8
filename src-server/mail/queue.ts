import type { Contact } from '#shared/contacts/contact'
import { catalogLanguage } from '#shared/i18n/translate'
import { readCompany } from '../companies/read-company'
import type { CompanyTransaction } from '../database/company-transaction'
import { deliverJob } from './deliver'
import { writeLetter, type Draft } from './letter'

/**
 * Queues a mail, which commits with its cause. `id` becomes its Message-ID, and `write` is given
 * the contact's language. Says false if they have no address.
 */
export async function mailContact(
  transaction: CompanyTransaction,
  id: string,
  contact: Contact,
  write: (language: string) => Omit<Draft, 'to' | 'language'>,
): Promise<boolean> {
  if (contact.email === null) return false
  const { db, now } = transaction
  const company = await readCompany(db)
  const language = catalogLanguage(contact.locale ?? company.defaultLocale)
  const to = { name: contact.name ?? '', address: contact.email }
  const letter = JSON.stringify(writeLetter({ ...write(language), to, language }, company.name))
  await db
    .insertInto('mails')
    .values({ id, contactId: contact.id, state: 'queued', letter, attempts: 0, createdAt: now })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .execute()
  await deliverJob.enqueue(transaction, { id })
  return true
}
