import { inBatches } from '../database/batches'
import type { Subscriber } from '../database/company-transaction'
import { findRows } from '../sync/row-codec'

/** The rule has removed the contact's tickets. What was in them goes in the same transaction. */
export const eraseConversations: Subscriber = async ({ db, feed }, event) => {
  if (event.type !== 'contact.deleted') return
  for (const ticketIds of inBatches(event.ticketIds)) {
    for (const entity of ['message', 'timelineEntry'] as const) {
      for (const { id } of await findRows(db, entity, 'ticketId', ticketIds))
        await feed.remove(entity, id)
    }
  }
}
