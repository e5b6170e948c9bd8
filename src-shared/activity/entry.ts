import { z } from 'zod'
import { deviceSchema } from '../origin/device'
import { timestamp } from '../text/fields'
import { DAY } from '../time/clock'

/** How far back the feed, and so a console's cache, reaches. */
export const CACHED_PERIOD = 30 * DAY
/** The result code of whatever succeeded. Any other is a problem's code. */
export const OK = 'ok'

const text = z.string().nullable()

export const propertySchema = z.object({ name: z.string(), value: z.string() })
export const changeSchema = z.object({ name: z.string(), before: text, after: text })

/** `pending` waits for a job. */
export const placements = ['place', 'local', 'unknown', 'pending'] as const

/** Events, groups and types are plain strings, because a newer server may know more of them. */
export const activityEntrySchema = z.object({
  id: z.string(),
  event: z.string(),
  group: z.string(),
  success: z.boolean(),
  code: z.string(),
  actorType: z.string(),
  actorId: text,
  actorName: text,
  actorEmail: text,
  subjectType: text,
  subjectId: text,
  subjectName: text,
  properties: z.array(propertySchema),
  changes: z.array(changeSchema),
  requestId: text,
  method: text,
  route: text,
  url: text,
  address: text,
  userAgent: text,
  device: deviceSchema.nullable(),
  /** Null without an address. */
  placement: z.enum(placements).nullable(),
  country: text,
  city: text,
  /** By the console's clock. */
  madeAt: timestamp.nullable(),
  createdAt: timestamp,
})

export type ActivityEntry = z.infer<typeof activityEntrySchema>
export type Change = z.infer<typeof changeSchema>

/** What an entry has that came from no request, or whose request has been erased. */
export const NO_ORIGIN = {
  requestId: null,
  method: null,
  route: null,
  url: null,
  address: null,
  userAgent: null,
  device: null,
  placement: null,
  country: null,
  city: null,
} as const
