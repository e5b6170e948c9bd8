import { z } from 'zod'
import { identifierField, VALUE_LIMIT, valueField } from '../segments/segment'
import { moment } from '../text/fields'
import { timeZoneField } from '../time/zones'
import { audienceSchema } from './audience'
import { deliveries, notificationTypes, type Broadcast } from './broadcast'

/** All of a broadcast but its words. What is left out stays, down to each filter and segment. */
export const optionsSchema = z
  .object({
    type: z.enum(notificationTypes),
    audience: audienceSchema.partial(),
    /** Replaces the chosen values of the segments that it names. */
    segmentValues: z.record(identifierField, z.array(valueField).max(VALUE_LIMIT)),
    delivery: z.enum(deliveries).nullable(),
    visibleFrom: moment.nullable(),
    visibleUntil: moment.nullable(),
    timeZone: timeZoneField,
  })
  .partial()

export type BroadcastOptions = z.infer<typeof optionsSchema>

const given = (fields: object = {}) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined))

export function withOptions(broadcast: Broadcast, options: BroadcastOptions): Broadcast {
  const { segmentValues = {}, ...changes } = options
  const audience = { ...broadcast.audience, ...given(changes.audience) }
  const segments = [
    ...audience.segments.filter(({ segment }) => !Object.hasOwn(segmentValues, segment)),
    ...Object.entries(segmentValues).flatMap(([segment, values]) =>
      values.map((value) => ({ segment, value })),
    ),
  ]
  return { ...broadcast, ...given(changes), audience: { ...audience, segments } }
}

/** One set of options that does what the two do in turn. */
export function bothOptions<Later extends BroadcastOptions>(
  earlier: BroadcastOptions,
  later: Later,
): Later {
  const kept = later.audience?.segments ? {} : earlier.segmentValues
  return {
    ...earlier,
    ...later,
    audience: { ...earlier.audience, ...later.audience },
    segmentValues: { ...kept, ...later.segmentValues },
  }
}
