import { randomUUID } from 'node:crypto'
import { addressOf, type Contact } from '#shared/contacts/contact'
import { createContact } from '#shared/contacts/rule-steps'
import { SYSTEM } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import { escapeMarkdown } from '#shared/notifications/escape-markdown'
import { newRowId } from '#shared/sync/ids'
import { DAY, HOUR } from '#shared/time/clock'
import { hashToken } from '../accounts/tokens'
import { readCompany } from '../companies/read-company'
import { networkOf, requireAllowance, spendAllowance } from '../customers/rate-limit'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { claimMail } from '../mail/erase'
import { queueMail } from '../mail/queue'
import type { Site } from '../pages/site'
import { applyRule } from '../sync/apply-rule'
import { findRow, findRows } from '../sync/row-codec'
import { expiringToken } from './expiry'
import type { Proof } from './sessions'
import type { PortalTables } from './tables'

/** One that was asked for is awaited, while a reply may lie unread for days. */
const LIFETIME = { requested: HOUR, reply: 7 * DAY }

type Link = Pick<PortalTables['portalLinks'], 'email' | 'contactId' | 'mailId' | 'onlyTicketId'>

/** The ticket is named in the clear, so that the page of a link that has gone still knows it. */
async function issueLink(
  { db, now, settings }: CompanyTransaction,
  link: Link,
  lifetime: number,
  ticketId?: string,
) {
  const { token, columns } = await expiringToken(db, now + lifetime)
  await db
    .insertInto('portalLinks')
    .values({ ...link, ...columns })
    .execute()
  // Always with the slug, since the default company may be another by the time it is read.
  const page = `${settings.siteUrl}/c/${(await readCompany(db)).slug}/help/link`
  return `${page}?${ticketId ? `ticket=${ticketId}&` : ''}token=${token}`
}

/** Whoever reads the mail of an address that was only claimed may be a stranger to the contact. */
const reachOf = ({ email }: Contact, ticketId = '') => (email === null ? ticketId : null)

/** For the mail of a reply. The platform company has no pages. */
export async function conversationLink(
  transaction: CompanyTransaction,
  contact: Contact,
  ticketId: string,
): Promise<string | null> {
  const email = addressOf(contact)
  if (email === null || (await readCompany(transaction.db)).kind === 'platform') return null
  const link = {
    email,
    contactId: contact.id,
    mailId: null,
    onlyTicketId: reachOf(contact, ticketId),
  }
  return issueLink(transaction, link, LIFETIME.reply, ticketId)
}

/** The wanted ticket's contact, if its replies go to that address; else whoever has the address. */
async function contactAsking({ db }: CompanyTransaction, email: string, ticketId = '') {
  const ticket = await findRow(db, 'ticket', ticketId)
  const author = ticket && (await findRow(db, 'contact', ticket.contactId))
  if (author && addressOf(author) === email) return author
  return (await findRows(db, 'contact', 'email', [email])).at(0)
}

interface LinkRequest {
  readonly email: string
  /** The network address that it came from. */
  readonly address: string
  readonly ticketId: string | undefined
}

/** Does the same work for an address that is nobody's, and makes no contact of it. */
export async function mailSignInLink(site: Site, { email, address, ticketId }: LinkRequest) {
  const { company, details } = site
  const limit = company.settings.customers.limits.signInLinks
  const uses = [hashToken(email), networkOf(address)].map((subject) => ({
    limit,
    subject,
    now: company.clock(),
  }))
  for (const use of uses) await requireAllowance(company.db, use)
  await company.write(SYSTEM, async (transaction) => {
    for (const use of uses) await spendAllowance(transaction.db, use)
    const contact = await contactAsking(transaction, email, ticketId)
    const onlyTicketId = contact ? reachOf(contact, ticketId) : null
    const link = { email, contactId: contact?.id ?? null, mailId: randomUUID(), onlyTicketId }
    const actionUrl = await issueLink(transaction, link, LIFETIME.requested, ticketId)
    const addressee = {
      ...link,
      name: contact?.name ?? null,
      locale: contact?.locale ?? site.locale,
    }
    await queueMail(transaction, link.mailId, addressee, (language, own) => {
      const t = createTranslator(language, own)
      const text = t('mail.signIn.text')
      return {
        subject: t('mail.signIn.subject', { company: details.name }),
        body: { text, markdown: escapeMarkdown(text) },
        actionUrl,
        actionLabel: t('mail.signIn.action'),
      }
    })
  })
}

/** Only reads, so a mail scanner that follows the link does not use it up. */
export function findLink({ db, clock }: Pick<CompanyStore, 'db' | 'clock'>, token: string) {
  return db
    .selectFrom('portalLinks')
    .selectAll()
    .where('tokenHash', '=', hashToken(token))
    .where('expiresAt', '>', clock())
    .executeTakeFirst()
}

/** What was sent to the address before it was the contact's is to be erased with them. */
async function claimLinks(transaction: CompanyTransaction, email: string, contactId: string) {
  const claimed = await transaction.db
    .updateTable('portalLinks')
    .set({ contactId })
    .where('contactId', 'is', null)
    .where('email', '=', email)
    .returning('mailId')
    .execute()
  await claimMail(
    transaction,
    claimed.flatMap(({ mailId }) => mailId ?? []),
    contactId,
  )
}

/** Uses the link up. An address that is nobody's becomes a contact, now that it is proved. */
export async function redeemLink(
  { company, locale }: Site,
  token: string,
): Promise<Proof | undefined> {
  if (!(await findLink(company, token))) return undefined
  const newId = newRowId()
  return company.write(SYSTEM, async (transaction) => {
    const { db, now } = transaction
    // Again, since another request may have used it while we waited for the lock.
    const link = await findLink({ db, clock: company.clock }, token)
    if (!link) return undefined
    const { email, tokenHash, contactId, onlyTicketId } = link
    const usingUp = db.deleteFrom('portalLinks').where('tokenHash', '=', tokenHash)
    if (contactId !== null && onlyTicketId !== null) {
      await usingUp.execute()
      return { contactId, provedField: 'ticket', provedValue: onlyTicketId }
    }
    const contact = await applyRule(
      transaction,
      (context) =>
        context.rows.find('contact', 'email', email)[0] ??
        createContact(context, newId, { email, emailVerified: true, locale, lastSeenAt: now }),
    )
    await claimLinks(transaction, email, contact.id)
    await usingUp.execute()
    return { contactId: contact.id, provedField: 'email', provedValue: email }
  })
}
