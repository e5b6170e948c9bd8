import { z } from 'zod'
import { refusal } from '../../problems/problem'
import { handOverVotes } from '../../roadmap/rule-steps'
import { defineMutation, type RuleContext } from '../../sync/mutation'
import type { Rows } from '../../sync/rows'
import { id } from '../../text/fields'
import { aboutTicket, addEntry, requireOriginal, requireTicket } from '../rule-steps'
import type { Ticket } from '../ticket'
import { combined, emptied } from './combined'
import { joinConversations } from './join-conversations'
import { survivorOf, trailFrom } from './links'
import { mergeChange } from './merge-entry'

function leadsTo(rows: Rows, from: Ticket, to: Ticket): boolean {
  return trailFrom(rows, from.id).some(({ id }) => id === to.id)
}

function combine(context: RuleContext, survivor: Ticket, former: Ticket): void {
  const { rows, emit } = context
  const { moved, lastPosition } = joinConversations(rows, survivor, former)
  // A survivor that was a duplicate of the former takes its place, or the links would be a circle.
  const { duplicateOfId } = leadsTo(rows, survivor, former) ? former : survivor
  const merged = { ...combined(survivor, former), lastPosition, duplicateOfId }
  rows.put('ticket', emptied(former, survivor.id))
  addEntry(context, merged, mergeChange(former.id, moved))
  if (merged.status === survivor.status) return
  // As when a message reopens a ticket, the timeline needs no line for it.
  const change = { field: 'status', before: survivor.status, after: merged.status } as const
  emit({ type: 'ticket.changed', ticketId: survivor.id, ...change })
}

/** Categories stay behind: the other contact would see them. */
function link(context: RuleContext, original: Ticket, duplicate: Ticket): void {
  const labels = context.rows.find('tag', 'kind', 'label').map(({ id }) => id)
  const added = duplicate.tagIds.filter((id) => labels.includes(id))
  const tagIds = [...new Set([...original.tagIds, ...added])]
  addEntry(
    context,
    { ...original, tagIds },
    { field: 'duplicatedBy', before: null, after: duplicate.id },
  )
  addEntry(
    context,
    { ...duplicate, duplicateOfId: original.id },
    { field: 'duplicateOf', before: null, after: original.id },
  )
}

/** Whichever way round: of two consoles that merge A into B and B into A, the first wins. */
function areLinked(rows: Rows, target: Ticket, duplicate: Ticket): boolean {
  const { duplicateOfId } = duplicate
  const isRepeat = duplicateOfId !== null && survivorOf(rows, duplicateOfId)?.id === target.id
  return isRepeat || leadsTo(rows, target, duplicate)
}

export const mergeMutations = {
  /** Merges the duplicate into the ticket. Messages move only if both are one contact's. */
  'ticket.merge': defineMutation({
    ...aboutTicket,
    permission: 'tickets.edit',
    args: z.object({ ticketId: id, duplicateId: id }),
    alsoNeeds: ({ duplicateId }) => [duplicateId],
    apply(context, { ticketId, duplicateId }) {
      const { rows, emit } = context
      if (ticketId === duplicateId) throw refusal('merge-into-itself')
      const target = requireTicket(rows, ticketId)
      const duplicate = requireTicket(rows, duplicateId)
      if (target.id === duplicate.id) return
      // To merge its survivor instead would be more than the author agreed to.
      if (duplicate.id !== duplicateId) throw refusal('ticket-merged')

      const isCombined = target.contactId === duplicate.contactId
      if (!isCombined && areLinked(rows, target, duplicate)) return
      if (isCombined) combine(context, target, duplicate)
      else link(context, target, duplicate)
      handOverVotes(rows, duplicateId, requireOriginal(rows, target.id))
      const type = isCombined ? 'ticket.merged' : 'ticket.linked'
      emit({ type, ticketId: target.id, duplicateId, duplicateNumber: duplicate.number })
    },
  }),
}
