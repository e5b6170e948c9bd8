import { findContact } from '#shared/contacts/rule-steps'
import { receiptPageSchema, type receiptCommands } from '#shared/notifications/receipt-bridge'
import type { CommandHandlers } from '../handlers'

export const receiptCommandHandlers: CommandHandlers<typeof receiptCommands> = {
  'receipts.ofContact'({ session }, { contactId, page }) {
    const workspace = session.workspace()
    // One whom the server has not heard of yet can have received nothing.
    if (findContact(workspace.cache.rows, contactId)?.number === null) return { data: [], total: 0 }
    return workspace.askServer(receiptPageSchema, 'receipts', { contact_id: contactId, page })
  },
}
