import { PLATFORM } from '#shared/companies/platform'
import type { DomainEvent } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import { OPENING_POSITION, type Message } from '#shared/tickets/message'
import { readCompany } from '../../companies/read-company'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTransaction, Subscriber } from '../../database/company-transaction'
import { mailContact } from '../../mail/queue'
import { conversationLink } from '../../portal/links'
import { findRow, findRows } from '../../sync/row-codec'
import { hasHeardEnough } from './assignment-flood'
import { sendNotice } from './send-notice'
import { answerNotice, assignmentNotice } from './ticket-notices'

/** A note has an event of its own, and an import has none for its messages. */
async function messageOf(db: CompanyDatabase, event: DomainEvent): Promise<Message | undefined> {
  if (event.type === 'ticket.replied') return findRow(db, 'message', event.messageId)
  if (event.type !== 'ticket.created') return undefined
  const messages = await findRows(db, 'message', 'ticketId', [event.ticketId])
  return messages.find(({ position }) => position === OPENING_POSITION)
}

/** An API key's name is a label for the company's own use. */
async function signatureOf({ db, actor }: CompanyTransaction): Promise<string> {
  return (actor.type === 'member' ? actor.name : null) ?? (await readCompany(db)).name
}

export const tellContact: Subscriber = async (transaction, event) => {
  const { db, companyId } = transaction
  const message = await messageOf(db, event)
  if (message?.author !== 'agent') return
  const ticket = await findRow(db, 'ticket', message.ticketId)
  const contact = ticket && (await findRow(db, 'contact', ticket.contactId))
  if (!ticket || !contact) return

  const name = await signatureOf(transaction)
  const notice = answerNotice(companyId, ticket, message, name)
  const isNew = await sendNotice(transaction, { ...notice, to: { contact } })
  // A restore takes back the notice, but not the mail.
  if (!isNew || event.offeredAgain) return
  // The platform has no help pages: its contacts answer in the console.
  const isPlatform = companyId === PLATFORM.id
  const actionUrl = isPlatform ? null : await conversationLink(transaction, contact, ticket.id)
  await mailContact(transaction, notice.id, contact, (language, own) => {
    const t = createTranslator(language, own)
    return {
      subject: `[#${notice.params.number}] ${ticket.title}`,
      lead: t(isPlatform ? 'mail.operatorWrote' : 'mail.wrote', { name }),
      body: { text: message.body, markdown: message.body },
      attachments: message.attachments,
      actionUrl,
      actionLabel: t('mail.openConversation'),
    }
  })
}

export const tellAssignee: Subscriber = async (transaction, event) => {
  if (event.type !== 'ticket.changed' || event.field !== 'assignee') return
  const { db, companyId, actor } = transaction
  const userId = event.after
  if (userId === null || userId === actor.id || (await hasHeardEnough(transaction, userId))) return
  const ticket = await findRow(db, 'ticket', event.ticketId)
  if (!ticket) return
  const notice = assignmentNotice(companyId, ticket, actor.name ?? (await signatureOf(transaction)))
  await sendNotice(transaction, { ...notice, to: { userId } })
}
