import { noticeText, noticeWording } from '#shared/notifications/notice-text'
import { mentionableIn, mentionedIn } from '#shared/tickets/mentions'
import type { Subscriber } from '../../database/company-transaction'
import { queueMail } from '../../mail/queue'
import { findRow } from '../../sync/row-codec'
import { readRoster } from '../../team/roster'
import { sendNotice } from './send-notice'
import { mentionNotice } from './ticket-notices'

/** The mail names the ticket and quotes nothing, so that a note stays in the console. */
export const tellMentioned: Subscriber = async (transaction, event) => {
  if (event.type !== 'ticket.noted') return
  const { db, companyId, actor } = transaction
  const note = await findRow(db, 'message', event.messageId)
  const ticket = note?.body.includes('@') && (await findRow(db, 'ticket', note.ticketId))
  if (!note || !ticket) return

  const roster = await readRoster(db)
  // An API key's name is a label for the company's own use, and members may see it.
  const author = actor.name ?? roster.company.name
  for (const { id: userId, name, email } of mentionedIn(note.body, mentionableIn(roster))) {
    if (userId === actor.id) continue
    const notice = { ...mentionNotice(companyId, ticket, note, userId, author), actionUrl: null }
    const isNew = await sendNotice(transaction, { ...notice, to: { userId } })
    // A restore takes back the notice, but not the mail.
    if (!isNew || event.offeredAgain) continue
    const addressee = { contactId: null, email, name, locale: null }
    await queueMail(transaction, notice.id, addressee, (language) => {
      const { title, body } = noticeText(notice, language)
      const markdown = noticeWording(notice, language).body
      return { subject: title, body: { text: body, markdown } }
    })
  }
}
