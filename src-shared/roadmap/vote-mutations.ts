import { z } from 'zod'
import { findContact, requireContact } from '../contacts/rule-steps'
import { defineMutation } from '../sync/mutation'
import { id } from '../text/fields'
import { aboutTicket } from '../tickets/rule-steps'
import { addVote, removeVote } from './rule-steps'

const aboutVote = {
  ...aboutTicket,
  permission: 'tickets.edit',
  args: z.object({ ticketId: id, contactId: id }),
  alsoNeeds: ({ contactId }: { contactId: string }) => [contactId],
} as const

/** A member records what a contact has asked for, or takes it back. */
export const voteMutations = {
  'vote.add': defineMutation({
    ...aboutVote,
    apply(context, { ticketId, contactId }) {
      addVote(context, ticketId, requireContact(context.rows, contactId).id)
    },
  }),

  'vote.remove': defineMutation({
    ...aboutVote,
    apply(context, { ticketId, contactId }) {
      // A console has the votes before the contacts, and may never get those.
      removeVote(context, ticketId, findContact(context.rows, contactId)?.id ?? contactId)
    },
  }),
}
