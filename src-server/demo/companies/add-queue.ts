import { newContact } from '#shared/contacts/contact'
import { newTicket } from '#shared/tickets/ticket'
import { HOUR, MINUTE } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { stableId } from '../random'
import type { Agent } from '../team'
import { startConversation } from '../tickets/conversation'

const REQUESTS = [
  {
    name: 'Gwen Ashby',
    hoursAgo: 70,
    title: 'Which frame size for 172 cm?',
    question: 'I am 172 cm tall, between the 52 and the 54 on your chart. Which would you take?',
    answer: 'The 52, if you like to sit upright. You can try both in the shop on any Saturday.',
  },
  {
    name: 'Tariq Mahmood',
    hoursAgo: 28,
    title: 'Moving my service to Friday',
    question: 'Something has come up on Wednesday. Is there a slot on Friday morning?',
    answer: 'We have 9:00 and 11:30 free. Which suits you?',
  },
  {
    name: 'Elsie Rowntree',
    hoursAgo: 19,
    title: 'Rear brake squeals after the first ride',
    question:
      'I collected the bike yesterday, and the rear brake squeals when wet. Is that normal?',
  },
  {
    name: 'Callum Reid',
    hoursAgo: 5,
    title: 'Pannier rack missing from my order',
    question: 'The box had the mudguards and the lights, but no rack. Is it coming separately?',
  },
  {
    name: 'Bea Lockwood',
    hoursAgo: 1,
    title: 'Invoice for my employer',
    question: 'My employer pays half of the bike. Could you send an invoice in their name?',
  },
]

/** A handful of tickets for a bicycle shop. */
export async function addQueue({ feed, now }: CompanyTransaction, agent: Agent): Promise<void> {
  for (const { name, hoursAgo, title, question, answer } of REQUESTS) {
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
