import { personas } from '#shared/demo/personas'
import { newTicket } from '#shared/tickets/ticket'
import { HOUR } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { sendNotice } from '../../notifications/notices/send-notice'
import { answerNotice, appealNotice } from '../../notifications/notices/ticket-notices'
import { findRow, findRows } from '../../sync/row-codec'
import { stableId } from '../random'
import type { Agent } from '../team'
import { startConversation } from '../tickets/conversation'

const TITLE = 'Please unblock my account'
const OPENED_HOURS_AGO = 52
const LINES = [
  [
    'customer',
    OPENED_HOURS_AGO,
    'Our whole team is locked out. The list came from an agency, who told us that everyone had opted in.',
  ],
  ['note', 51, 'Fourteen complaints in two days. No trouble with this company before.'],
  [
    'agent',
    50,
    'Thank you for writing. Can you show how those people agreed to hear from you? If not, I need your word that the list is **deleted**.',
  ],
  [
    'customer',
    48,
    'The agency could show nothing. I will delete those contacts as soon as I can get back in.',
  ],
] as const

/** The blocked user's appeal, which waits for the operator's decision. */
export async function addAppeal(transaction: CompanyTransaction, operator: Agent): Promise<void> {
  const { db, feed, now, companyId } = transaction
  const [contact] = await findRows(db, 'contact', 'email', [personas.blockedUser.email])
  if (!contact) return
  const createdAt = now - OPENED_HOURS_AGO * HOUR
  const fields = { id: stableId(TITLE), title: TITLE, source: 'console', createdAt } as const
  const conversation = startConversation(newTicket(contact, fields), operator)
  for (const [speaker, hoursAgo, body] of LINES) {
    conversation.say(speaker, body, now - hoursAgo * HOUR)
  }
  const { ticket: unnumbered, messages } = conversation.rows()
  await feed.put('ticket', [unnumbered])
  await feed.put('message', messages)

  const ticket = await findRow(db, 'ticket', fields.id)
  const answer = messages.find(({ author, internal }) => author === 'agent' && !internal)
  if (!ticket || !answer) return
  await sendNotice(
    { ...transaction, now: createdAt },
    { ...appealNotice(companyId, ticket, operator.id), to: { userId: operator.id } },
  )
  await sendNotice(
    { ...transaction, now: answer.createdAt },
    { ...answerNotice(companyId, ticket, answer, operator.name), to: { contact } },
  )
}
