import { z } from 'zod'
import { id } from '../text/fields'
import { SECOND } from '../time/clock'

const activities = ['viewing', 'replying', 'noting'] as const

/** How long a report holds. A console repeats it in less than half that time. */
export const LIFETIME = { viewing: 45 * SECOND, typing: 8 * SECOND }

/** A null activity says that the member has left the ticket. */
export const reportSchema = z.object({ ticketId: id, activity: z.enum(activities).nullable() })

export const presenceSchema = z.object({
  userId: z.string(),
  ticketId: z.string(),
  activity: z.enum(activities).catch('viewing'),
})

export type Report = z.infer<typeof reportSchema>
export type Presence = z.infer<typeof presenceSchema>
export type Activity = Presence['activity']
