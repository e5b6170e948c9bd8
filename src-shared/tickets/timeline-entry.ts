import { z } from 'zod'
import { timestamp } from '../text/fields'

export const linkFields = ['mergedFrom', 'duplicateOf', 'duplicatedBy'] as const

/** One change to a ticket. `before` and `after` hold the field's value, or the id it points to. */
export const timelineEntrySchema = z.object({
  id: z.string(),
  ticketId: z.string(),
  position: z.int(),
  field: z.enum([
    'status',
    'snooze',
    'priority',
    'assignee',
    'title',
    'opening',
    'tag',
    'locked',
    'classification',
    'progress',
    'scheduledFor',
    'shippedAt',
    'visibility',
    ...linkFields,
  ]),
  before: z.string().nullable(),
  after: z.string().nullable(),
  actorId: z.string().nullable(),
  actorName: z.string().nullable(),
  createdAt: timestamp,
})

export type TimelineEntry = z.infer<typeof timelineEntrySchema>
export type FieldChange = Pick<TimelineEntry, 'field' | 'before' | 'after'>
