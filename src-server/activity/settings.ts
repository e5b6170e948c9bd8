import { z } from 'zod'
import { CACHED_PERIOD } from '#shared/activity/entry'
import { DAY } from '#shared/time/clock'

/** An entry outlives its time on the feed, so no console has to be told of its deletion. */
const days = z.coerce
  .number()
  .int()
  .min(CACHED_PERIOD / DAY)
  .max(36_500)

export const activitySettings = z
  .object({ ACTIVITY_RETENTION_DAYS: days.default(365) })
  .transform((env) => ({ retention: env.ACTIVITY_RETENTION_DAYS * DAY }))
