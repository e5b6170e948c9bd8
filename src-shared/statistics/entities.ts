import { z } from 'zod'
import { broadcastSchema } from '../notifications/broadcast'
import { timestamp } from '../text/fields'

export const CURVE_HOURS = 72

const counts = { received: z.int(), read: z.int() }
/** The recipients who share one value. Null stands for those whose value is not known. */
const sliceSchema = z.object({ value: z.string().nullable(), ...counts })

/** It repeats the little that the screens show of the broadcast, whose stream needs another right. */
const broadcastStatisticsSchema = broadcastSchema
  .pick({
    id: true,
    type: true,
    sentAt: true,
    publishedAt: true,
    visibleFrom: true,
    visibleUntil: true,
    withdrawnAt: true,
  })
  .extend({
    title: z.string(),
    ...counts,
    muted: z.int(),
    medianTimeToRead: z.number().nullable(),
    /** Ascending. Where there are more reads than entries, they are evenly spaced by rank. */
    timesToRead: z.array(z.int()),
    /** How many had read it within 1, 2, 3 and up to `CURVE_HOURS` hours. */
    curve: z.array(z.int()),
    readsByDay: z.array(z.object({ day: z.string(), reads: z.int() })),
    languages: z.array(sliceSchema),
    countries: z.array(sliceSchema),
    segments: z.array(z.object({ segment: z.string(), slices: z.array(sliceSchema) })),
  })

/** What happened on one day to the tickets of one agent and one set of categories. */
const workSchema = z.object({
  agentId: z.string().nullable(),
  categoryIds: z.array(z.string()),
  created: z.int(),
  resolved: z.int(),
  reopened: z.int(),
  /** Every duration is kept, so that the median of any range is exact. */
  firstReplies: z.array(z.int()),
  resolutions: z.array(z.int()),
})

/** It has no title, since customers' words are only for those who may see tickets. */
const highlightSchema = z.object({
  id: z.string(),
  number: z.int(),
  votes: z.int(),
  isResolved: z.boolean(),
  createdAt: timestamp,
})

const dailyStatisticsSchema = z.object({
  /** A day in the company's time zone, "2026-03-28". A day on which nothing happened has no row. */
  id: z.string(),
  work: z.array(workSchema),
  backlogChange: z.int(),
  votes: z.int(),
  newContacts: z.int(),
  // These two describe the present. Only the day on which they were last counted has them.
  highlights: z
    .object({ features: z.array(highlightSchema), bugs: z.array(highlightSchema) })
    .nullable(),
  census: z.object({ identified: z.int(), anonymous: z.int(), active: z.int() }).nullable(),
})

export type BroadcastStatistics = z.infer<typeof broadcastStatisticsSchema>
export type DailyStatistics = z.infer<typeof dailyStatisticsSchema>
export type Slice = z.infer<typeof sliceSchema>
export type Work = z.infer<typeof workSchema>
export type Highlight = z.infer<typeof highlightSchema>

export const statisticsEntities = {
  broadcastStatistics: {
    schema: broadcastStatisticsSchema,
    stream: 'statistics',
    table: 'broadcast_statistics',
  },
  dailyStatistics: {
    schema: dailyStatisticsSchema,
    stream: 'statistics',
    table: 'daily_statistics',
  },
} as const
