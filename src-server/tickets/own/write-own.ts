import { requireContact } from '#shared/contacts/rule-steps'
import { refusal } from '#shared/problems/problem'
import { idWithin } from '#shared/sync/ids'
import {
  amendTicket,
  replyAsContact,
  submitTicket,
  type Submission,
} from '#shared/tickets/contact-steps'
import { saysSomething } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { requireHuman } from '../../customers/captcha'
import { networkOf, requireAllowance, spendAllowance } from '../../customers/rate-limit'
import { actorOf } from '../../customers/visitor'
import { applyRule } from '../../sync/apply-rule'
import { findRow } from '../../sync/row-codec'
import { messageOf, type Writing } from './own-message'
import type { Customer } from './read-own'

export interface NewTicket extends Omit<Submission, 'opening'>, Writing {
  /** The network address that it came from. */
  readonly address: string
  readonly captchaToken?: string | null
}

/** Says whether the message is new. `requestId` is a UUID that a retry has too. */
export function replyToOwnTicket(
  { company, contact }: Customer,
  ticketId: string,
  requestId: string,
  body: string,
  attachmentIds?: readonly string[],
): Promise<boolean> {
  const limit = company.settings.customers.limits.replies
  return company.write(actorOf(contact), async (transaction) => {
    const message = await messageOf(transaction.db, contact.id, requestId, { body, attachmentIds })
    // All of it came with an earlier attempt.
    if (!saysSomething(body, message.attachments)) return false
    const isNew = await applyRule(transaction, (context) =>
      replyAsContact(context, contact.id, ticketId, message),
    )
    if (isNew)
      await spendAllowance(transaction.db, { limit, subject: contact.id, now: transaction.now })
    return isNew
  })
}

async function create(
  { company, contact }: Customer,
  { body, attachmentIds, address, captchaToken, ...fields }: NewTicket,
) {
  const { limits } = company.settings.customers
  const uses = [
    { limit: limits.ticketsByContact, subject: contact.id, now: company.clock() },
    { limit: limits.ticketsByAddress, subject: networkOf(address), now: company.clock() },
  ]
  for (const use of uses) await requireAllowance(company.db, use)
  // In the console, its author has signed in with a password.
  if (fields.source !== 'console') await requireHuman(company, captchaToken, address)
  return company.write(actorOf(contact), async (transaction) => {
    // A retry may have overtaken the first attempt.
    if (await findRow(transaction.db, 'ticket', fields.id)) return false
    for (const use of uses) await spendAllowance(transaction.db, use)
    const opening = await messageOf(transaction.db, contact.id, fields.id, { body, attachmentIds })
    const submission = { ...fields, opening }
    await applyRule(transaction, (context) =>
      submitTicket(context, requireContact(context.rows, contact.id), submission),
    )
    return true
  })
}

/** The first attempt did arrive. Whatever its author has changed since then is added to it. */
async function amend(customer: Customer, earlier: Ticket, retry: NewTicket): Promise<void> {
  const { company, contact } = customer
  await company.write(actorOf(contact), (transaction) =>
    applyRule(transaction, (context) => amendTicket(context, retry)),
  )
  const lines = earlier.title === retry.title ? [retry.body] : [retry.title, retry.body]
  const text = lines.filter(Boolean).join('\n\n')
  await replyToOwnTicket(customer, retry.id, retry.id, text, retry.attachmentIds)
}

/** A retry costs no allowance, and needs no second captcha. */
export async function openOwnTicket(
  customer: Customer,
  ticket: NewTicket,
): Promise<{ ticketId: string; isNew: boolean }> {
  const { db } = customer.company
  const { id: ticketId, title, body } = ticket
  const stored = () => findRow(db, 'ticket', ticketId)
  if (!(await stored()) && (await create(customer, ticket))) return { ticketId, isNew: true }
  const earlier = await stored()
  if (earlier?.contactId !== customer.contact.id) throw refusal('id-taken', { field: 'id' })
  const opening = await messageOf(db, earlier.contactId, ticketId, ticket)
  const hasSameBody = body !== '' && (await findRow(db, 'message', opening.id))
  // With neither its title nor its text, it is another ticket that was typed into the same form.
  if (earlier.title !== title && !hasSameBody) {
    return openOwnTicket(customer, { ...ticket, id: idWithin(ticketId, `title:${title}`) })
  }
  await amend(customer, earlier, ticket)
  return { ticketId, isNew: false }
}
