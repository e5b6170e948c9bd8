import { BULK_SLICE, type Reverted } from '#shared/outbox/bridge'
import type { Workspace } from '../workspace'
import { afterCommit, canDiscard } from './actions'
import { addEach } from './add-each'
import type { Entry } from './entry'

function oppositeOf({ id, args, bound }: Entry) {
  // Words that have reached a customer have no opposite.
  if (!bound || bound.mutation.textFields.length > 0) return []
  const name = bound.mutation.permission === 'tickets.reply' ? 'ticket.undoStatus' : 'ticket.undo'
  return [{ name, args: { ticketId: args.ticketId, undoneId: id } }]
}

/** Drops what has not left, all at once so that no more of it does, and answers some of the rest. */
export function revert(workspace: Workspace, ids: readonly string[]): Reverted {
  const { outbox } = workspace
  const wanted = new Set(ids)
  const unsent = outbox.entries().filter((entry) => wanted.has(entry.id) && canDiscard(entry))
  if (unsent.length > 0) {
    for (const { id } of unsent) wanted.delete(id)
    outbox.discard(unsent.map(({ id }) => id))
    afterCommit(workspace)
    return { undone: unsent.length, remaining: [...wanted] }
  }
  const opposites = outbox.sent(ids.slice(0, BULK_SLICE)).flatMap(oppositeOf)
  return { undone: addEach(workspace, opposites).ids.length, remaining: ids.slice(BULK_SLICE) }
}
