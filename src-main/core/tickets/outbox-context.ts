import type { OutboxItem, OutboxItemInContext } from '#shared/outbox/bridge'
import { unseenMessages } from '#shared/tickets/unseen'
import type { Workspace } from '../workspace'

/** The ticket that a change is about and, if it was held, what its author had not seen. */
export function ticketContext(
  workspace: Workspace,
  item: OutboxItem,
): Pick<OutboxItemInContext, 'ticket' | 'unseen'> {
  const { rows } = workspace.cache
  const ticket = rows.get('ticket', item.subjectId)
  if (!ticket) return { ticket: null, unseen: [] }

  const { id, number, title } = ticket
  const messages = item.state === 'held' ? rows.find('message', 'ticketId', id) : []
  const { lastSeenMessageId } = item.args
  const lastSeen = typeof lastSeenMessageId === 'string' ? lastSeenMessageId : null
  return {
    ticket: { id, number, title, contactName: ticket.contactName ?? ticket.contactEmail },
    unseen: unseenMessages(messages, workspace.account.user.id, lastSeen),
  }
}
