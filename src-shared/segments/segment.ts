import { z } from 'zod'
import { line, timestamp } from '../text/fields'

export const VALUE_LIMIT = 1000
/** The most values that one contact can have, over all segments. */
export const LINK_LIMIT = 100

/** A way to group contacts, such as "plan", with the values "free" and "pro". */
export const segmentSchema = z.object({
  id: z.string(),
  /** Unique, and never changed: the host app's code names a segment by it. */
  identifier: z.string(),
  values: z.array(z.string()),
  /** Whether giving a contact an unknown value adds that value. */
  allowNewValues: z.boolean(),
  createdAt: timestamp,
})

export const identifierField = z
  .string()
  .trim()
  .toLowerCase()
  .min(1, 'required')
  .max(50)
  .regex(/^[a-z0-9][a-z0-9_-]*$/, 'invalid-identifier')

export const valueField = line(100)
export const segmentLink = z.object({ segment: identifierField, value: valueField })

export type Segment = z.infer<typeof segmentSchema>
export type SegmentLink = z.infer<typeof segmentLink>

export type SegmentEvent = { readonly identifier: string } & (
  | { readonly type: 'segment.created' | 'segment.updated' | 'segment.deleted' }
  | { readonly type: 'segment.valueAdded' | 'segment.valueRemoved'; readonly value: string }
)

/** "plan: pro". An identifier has no colon, so no two links have the same name. */
export function linkName({ segment, value }: SegmentLink): string {
  return `${segment}: ${value}`
}

export function isSameLink(a: SegmentLink, b: SegmentLink): boolean {
  return a.segment === b.segment && a.value === b.value
}

/** A removed value stays on contacts until a job has reached them, and counts for nothing. */
export function isDefined(segments: readonly Segment[], { segment, value }: SegmentLink): boolean {
  return segments.some(({ identifier, values }) => identifier === segment && values.includes(value))
}
