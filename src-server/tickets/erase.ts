import { eraseFiles } from '../attachments/removal'
import { inBatches } from '../database/batches'
import type { Subscriber } from '../database/company-transaction'
import { findRows } from '../sync/row-codec'

/** The rule has removed the contact's tickets. What was in them goes in the same transaction. */
export const eraseConversations: Subscriber = async (transaction, event) => {
  if (event.type !== 'contact.deleted') return
  const { db, feed } = transaction
  for (const ticketIds of inBatches(event.ticketIds)) {
    for (const { id, attachments } of await findRows(db, 'message', 'ticketId', ticketIds)) {
      await feed.remove('message', id)
      if (attachments.length > 0) await eraseFiles(transaction, 'messageId', id)
    }
    for (const { id } of await findRows(db, 'timelineEntry', 'ticketId', ticketIds)) {
      await feed.remove('timelineEntry', id)
    }
  }
}
