import { v5 as uuidFrom } from 'uuid'
import type { Contact } from '#shared/contacts/contact'
import type { Ticket } from '#shared/tickets/ticket'
import type { Subscriber } from '../database/company-transaction'
import type { NewNotice } from '../notifications/notices/send-notice'

const codeOf = (ticketId: string, contactId: string) => `shipped:${ticketId}:${contactId}`

/** `siteUrl` is where the company's public pages are. */
export function shipmentNotice(ticket: Ticket, contact: Contact, siteUrl: string): NewNotice {
  const number = Number(ticket.number)
  const isPublic = ticket.visibility === 'public'
  const mayReadTitle = isPublic || contact.id === ticket.contactId
  const code = codeOf(ticket.id, contact.id)
  return {
    id: uuidFrom(code, uuidFrom.URL),
    code,
    to: { contact },
    key: 'feature_shipped',
    params: { number, ...(mayReadTitle && { title: ticket.title }) },
    actionUrl: isPublic ? `${siteUrl}/features/${number}` : null,
  }
}

/** The title is what the erased contact wrote, so it leaves the voters' inboxes too. */
export const eraseShipmentNotices: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.deleted') return
  for (const ticketId of event.ticketIds) {
    // Every UUID lies between these two, and unlike a pattern a range can use the index.
    const notices = db
      .selectFrom('notifications')
      .select('number')
      .where('code', '>', codeOf(ticketId, '0'))
      .where('code', '<', codeOf(ticketId, 'g'))
    await db.deleteFrom('recipients').where('notificationNumber', 'in', notices).execute()
    await db.deleteFrom('notifications').where('number', 'in', notices).execute()
  }
}
