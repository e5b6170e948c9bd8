import { z } from 'zod'
import { identifierField, VALUE_LIMIT, valueField, type SegmentLink } from '../segments/segment'
import { moment } from '../text/fields'

/** ISO 8601 with an offset, or a day, which begins at midnight UTC. */
export const isoTimeField = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], 'invalid-date')
  .transform((text) => Date.parse(text))
  .pipe(moment)

export function isoTime(at: number): string
export function isoTime(at: number | null): string | null
export function isoTime(at: number | null): string | null {
  return at === null ? null : new Date(at).toISOString()
}

/** `{ "plan": "pro", "role": ["owner", "manager"] }` */
export function segmentsField({ fewestValues = 0, mostValues = VALUE_LIMIT } = {}) {
  const values = z.preprocess(
    (given) => [given].flat(),
    z.array(valueField).min(fewestValues, 'required').max(mostValues),
  )
  return z
    .record(identifierField, values)
    .transform((valuesOf) =>
      Object.entries(valuesOf).flatMap(([segment, list]) =>
        list.map((value) => ({ segment, value })),
      ),
    )
}

export function presentSegments(links: readonly SegmentLink[]): Record<string, string[]> {
  const valuesOf = (identifier: string) =>
    links.filter(({ segment }) => segment === identifier).map(({ value }) => value)
  return Object.fromEntries(links.map(({ segment }) => [segment, valuesOf(segment)]))
}

/** Counts from 1. */
export const pageField = z.coerce.number().int().min(1).max(1_000_000).default(1)
