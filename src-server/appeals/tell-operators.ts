import { PLATFORM } from '#shared/companies/platform'
import type { Subscriber } from '../database/company-transaction'
import { sendNotice } from '../notifications/notices/send-notice'
import { appealNotice } from '../notifications/notices/ticket-notices'
import { findRow } from '../sync/row-codec'

/** Operators spend their day in other companies, and would not see the desk's queue grow. */
export const tellOperators: Subscriber = async (transaction, event) => {
  const { db, companyId, actor } = transaction
  if (companyId !== PLATFORM.id || event.type !== 'ticket.created') return
  const ticket = actor.type === 'contact' && (await findRow(db, 'ticket', event.ticketId))
  if (!ticket) return
  for (const { id: userId } of await db.selectFrom('members').select('id').execute()) {
    await sendNotice(transaction, { ...appealNotice(companyId, ticket, userId), to: { userId } })
  }
}
