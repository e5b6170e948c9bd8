import type { OutboxItem, OutboxItemInContext } from '#shared/outbox/bridge'
import { survivorOf } from '#shared/tickets/merge/links'
import { replyActionsSchema } from '#shared/tickets/reply-actions'
import { unseenMessages } from '#shared/tickets/unseen'
import type { Workspace } from '../workspace'

/** The ticket that a change is about and, if it was held, what its author had not seen. */
export function ticketContext(
  workspace: Workspace,
  item: OutboxItem,
): Pick<OutboxItemInContext, 'ticket' | 'unseen'> {
  const { rows } = workspace.cache
  const ticket = survivorOf(rows, item.subjectId)
  if (!ticket) return { ticket: null, unseen: [] }

  const { id, number, title } = ticket
  const { lastSeenMessageId, resolve, actions } = item.args
  const reading = {
    ticketId: item.subjectId,
    lastSeenId: typeof lastSeenMessageId === 'string' ? lastSeenMessageId : null,
    buries:
      item.name === 'ticket.resolve' ||
      resolve === true ||
      replyActionsSchema.safeParse(actions).data?.resolve === true,
  }
  return {
    ticket: { id, number, title, contactName: ticket.contactName ?? ticket.contactEmail },
    unseen: item.state === 'held' ? unseenMessages(rows, workspace.account.user.id, reading) : [],
  }
}
