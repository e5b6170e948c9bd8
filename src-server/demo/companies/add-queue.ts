import { newContact } from '#shared/contacts/contact'
import { newTicket } from '#shared/tickets/ticket'
import { HOUR, MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { stableId } from '../random'
import type { Agent } from '../team'
import { startConversation } from '../tickets/conversation'
import type { Request } from './requests'

/** A handful of tickets, so that a company that can be tried is not empty. */
export async function addQueue(
  { feed, now }: CompanyTransaction,
  agent: Agent,
  requests: readonly Request[],
): Promise<void> {
  for (const { name, hoursAgo, title, question, answer } of requests) {
    const createdAt = now - hoursAgo * HOUR
    const email = `${name.toLowerCase().replace(' ', '.')}@post.example`
    const contact = newContact({ id: stableId(email), name, email, createdAt })
    const start = newTicket(contact, { id: stableId(title), title, source: 'widget', createdAt })
    const conversation = startConversation(start, agent)
    conversation.say('customer', question, createdAt)
    if (answer) conversation.say('agent', answer, createdAt + 40 * MINUTE)
    const { ticket, messages } = conversation.rows()
    await feed.put('contact', [contact])
    await feed.put('ticket', [ticket])
    await feed.put('message', messages)
  }
}
