import { v5 as uuidFrom } from 'uuid'
import { requireContact } from '#shared/contacts/rule-steps'
import { refusal } from '#shared/problems/problem'
import {
  amendTicket,
  replyAsContact,
  submitTicket,
  type Submission,
} from '#shared/tickets/contact-steps'
import type { Ticket } from '#shared/tickets/ticket'
import { requireHuman } from '../../customers/captcha'
import { networkOf, requireAllowance, spendAllowance } from '../../customers/rate-limit'
import { actorOf } from '../../customers/visitor'
import { applyRule } from '../../sync/apply-rule'
import { findRow } from '../../sync/row-codec'
import type { Customer } from './read-own'

export interface NewTicket extends Omit<Submission, 'opening'> {
  readonly body: string
  /** The network address that it came from. */
  readonly address: string
  readonly captchaToken?: string | null
}

/**
 * A message's id follows from its text as well. So a retry is the same message, while a retry that
 * was edited, after an answer that got lost, is a further one and loses no word.
 */
const messageOf = (requestId: string, body: string) => ({ id: uuidFrom(body, requestId), body })

/** Says whether the message is new. `requestId` is a UUID that a retry has too. */
export function replyToOwnTicket(
  { company, contact }: Customer,
  ticketId: string,
  requestId: string,
  body: string,
): Promise<boolean> {
  const limit = company.settings.customers.limits.replies
  return company.write(actorOf(contact), async (transaction) => {
    const isNew = await applyRule(transaction, (context) =>
      replyAsContact(context, contact.id, ticketId, messageOf(requestId, body)),
    )
    if (isNew)
      await spendAllowance(transaction.db, { limit, subject: contact.id, now: transaction.now })
    return isNew
  })
}

async function create(
  { company, contact }: Customer,
  { body, address, captchaToken, ...fields }: NewTicket,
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
    const submission = { ...fields, opening: messageOf(fields.id, body) }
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
  if (text) await replyToOwnTicket(customer, retry.id, retry.id, text)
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
  const hasSameBody = body !== '' && (await findRow(db, 'message', messageOf(ticketId, body).id))
  // With neither its title nor its text, it is another ticket that was typed into the same form.
  if (earlier.title !== title && !hasSameBody) {
    return openOwnTicket(customer, { ...ticket, id: uuidFrom(`title:${title}`, ticketId) })
  }
  await amend(customer, earlier, ticket)
  return { ticketId, isNew: false }
}
