import { addressOf, type Contact } from '#shared/contacts/contact'
import { catalogLanguage, type OwnMessages } from '#shared/i18n/translate'
import { overridesIn } from '#shared/wording/phrase'
import { readCompany } from '../companies/read-company'
import type { CompanyTransaction } from '../database/company-transaction'
import { readOverrides } from '../wording/read-messages'
import { deliverJob } from './deliver'
import { writeLetter, type Draft } from './letter'

interface Addressee extends Pick<Contact, 'name' | 'locale'> {
  /** Null for an address that is nobody's yet. */
  readonly contactId: string | null
  readonly email: string
}

/** It is given the reader's language, and the company's overrides in it. */
type Writer = (language: string, own: OwnMessages) => Omit<Draft, 'to' | 'language'>

/** Queues a mail, which commits with its cause. `id` becomes its Message-ID. */
export async function queueMail(
  transaction: CompanyTransaction,
  id: string,
  { contactId, email, name, locale }: Addressee,
  write: Writer,
): Promise<void> {
  const { db, now } = transaction
  const company = await readCompany(db)
  const language = catalogLanguage(locale ?? company.defaultLocale)
  const to = { name: name ?? '', address: email }
  const own = overridesIn(await readOverrides(db), language)
  const draft = { ...write(language, own), to, language }
  const letter = JSON.stringify(writeLetter(draft, company.name, own))
  await db
    .insertInto('mails')
    .values({ id, contactId, state: 'queued', letter, attempts: 0, createdAt: now })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .execute()
  await deliverJob.enqueue(transaction, { id })
}

/** Says false, and queues nothing, if the contact has no address. */
export async function mailContact(
  transaction: CompanyTransaction,
  id: string,
  contact: Contact,
  write: Writer,
): Promise<boolean> {
  const { id: contactId, name, locale } = contact
  const email = addressOf(contact)
  if (email === null) return false
  await queueMail(transaction, id, { contactId, email, name, locale }, write)
  return true
}
