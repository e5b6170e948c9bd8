import { z } from 'zod'
import { defineMutation } from '../sync/mutation'
import { id, moment } from '../text/fields'
import { aboutTicket, recordChange, requireTicket, requireUnmerged } from '../tickets/rule-steps'
import { classifications, progresses, visibilities } from '../tickets/ticket'
import { withPlan } from './lanes'

const editsRoadmap = { ...aboutTicket, permission: 'roadmap.edit' } as const

const asText = (value: string | number | null) => (value === null ? null : String(value))

export const planMutations = {
  /** It never makes a ticket public. */
  'ticket.classify': defineMutation({
    ...aboutTicket,
    permission: 'tickets.edit',
    args: z.object({ ticketId: id, classification: z.enum(classifications) }),
    apply(context, { ticketId, classification }) {
      const ticket = requireTicket(context.rows, ticketId)
      const change = { before: ticket.classification, after: classification }
      recordChange(context, { ...ticket, classification }, { field: 'classification', ...change })
    },
  }),

  /** What is left out stays as it is. */
  'ticket.plan': defineMutation({
    ...editsRoadmap,
    args: z.object({
      ticketId: id,
      progress: z.enum(progresses).optional(),
      scheduledFor: z.iso.date('invalid-date').nullish(),
      shippedAt: moment.nullish(),
    }),
    apply(context, { ticketId, ...changes }) {
      const { rows, now, emit } = context
      const before = requireUnmerged(rows, ticketId)
      const after = withPlan(before, changes, now)
      const isFirstShipment = after.shippedAt !== null && !before.hasShipped
      const { progress, scheduledFor, shippedAt } = after
      const plan = {
        progress,
        scheduledFor,
        shippedAt,
        plannedAt: now,
        hasShipped: before.hasShipped || isFirstShipment,
      }
      // A date that comes or goes with the progress needs no line of its own in the timeline.
      const fields = [
        'scheduledFor',
        progress === before.progress ? 'shippedAt' : 'progress',
      ] as const
      for (const field of fields) {
        const change = { field, before: asText(before[field]), after: asText(after[field]) }
        recordChange(context, { ...requireTicket(rows, ticketId), ...plan }, change)
      }
      if (isFirstShipment) emit({ type: 'ticket.shipped', ticketId })
    },
  }),

  /** Anyone can read a public ticket's title and opening message, and no more of it. */
  'ticket.setVisibility': defineMutation({
    ...editsRoadmap,
    args: z.object({ ticketId: id, visibility: z.enum(visibilities) }),
    apply(context, { ticketId, visibility }) {
      const ticket = requireUnmerged(context.rows, ticketId)
      const change = { field: 'visibility', before: ticket.visibility, after: visibility } as const
      recordChange(context, { ...ticket, visibility }, change)
    },
  }),
}
