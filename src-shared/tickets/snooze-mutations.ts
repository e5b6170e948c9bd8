import { z } from 'zod'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id, moment } from '../text/fields'
import { aboutTicket, recordChange, requireTicket } from './rule-steps'
import { UNTIL_REPLY } from './snooze'
import { AWAKE, type Ticket } from './ticket'
import { unseenMessages } from './unseen'

const editsTicket = { ...aboutTicket, permission: 'tickets.edit' } as const

function timelineValue({ snoozed, snoozedUntil }: Ticket): string | null {
  return snoozed ? String(snoozedUntil ?? UNTIL_REPLY) : null
}

function recordSnooze(context: RuleContext, ticket: Ticket, changed: Ticket): void {
  const change = { before: timelineValue(ticket), after: timelineValue(changed) }
  recordChange(context, changed, { field: 'snooze', ...change })
}

export function wake(context: RuleContext, ticket: Ticket): void {
  recordSnooze(context, ticket, { ...ticket, ...AWAKE })
}

function hasContactWritten({ rows, actor }: RuleContext, ticketId: string, seenId: string | null) {
  const reading = { ticketId, lastSeenId: seenId, buries: true }
  return unseenMessages(rows, actor.id, reading).some(({ author }) => author === 'contact')
}

export const snoozeMutations = {
  'ticket.snooze': defineMutation({
    ...editsTicket,
    args: z.object({
      ticketId: id,
      /** Null waits for the contact's reply. */
      until: moment.nullable(),
      lastSeenMessageId: id.nullable().optional(),
    }),
    apply(context, { ticketId, until, lastSeenMessageId: seenId }) {
      const ticket = requireTicket(context.rows, ticketId)
      // Had the snooze arrived first, either would have ended it. So there is nothing to hold.
      if (ticket.status === 'resolved') return
      if (seenId !== undefined && hasContactWritten(context, ticketId, seenId)) return
      recordSnooze(context, ticket, { ...ticket, snoozed: true, snoozedUntil: until })
    },
  }),

  'ticket.unsnooze': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id }),
    apply(context, { ticketId }) {
      wake(context, requireTicket(context.rows, ticketId))
    },
  }),
}
