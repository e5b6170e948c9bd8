import { z } from 'zod'
import { isoTimeField } from '../api/fields'
import { countryField } from '../i18n/locales'
import { id, optionalLine } from '../text/fields'
import { groups } from './recordings/recording'
import { shownEntrySchema } from './shown-entry'

export const LARGEST_PAGE = 500
const MOST_BARS = 96
export const SEARCH_LIMIT = 200
export const results = ['success', 'failure'] as const

/** `from` counts, and `to` does not. */
const filterSchema = z.object({
  from: isoTimeField.optional(),
  to: isoTimeField.optional(),
  group: z.enum(groups).optional(),
  event: optionalLine(100).optional(),
  actor: id.optional(),
  subject: id.optional(),
  result: z.enum(results).optional(),
  country: countryField.optional(),
  search: optionalLine(SEARCH_LIMIT).optional(),
})

export const pageQuerySchema = filterSchema.extend({
  cursor: z
    .string()
    .regex(/^\d{1,15}_[\da-f-]{36}$/)
    .optional(),
  limit: z.coerce.number().int().min(1).max(LARGEST_PAGE).default(100),
})

export const histogramQuerySchema = filterSchema.extend({
  from: isoTimeField,
  to: isoTimeField,
  bars: z.coerce.number().int().min(1).max(MOST_BARS).default(24),
})

export const pageSchema = z.object({
  data: z.array(shownEntrySchema),
  /** Null at the end. A search may give a short page, or an empty one, and still go on. */
  next_cursor: z.string().nullable(),
})

export const histogramSchema = z.object({
  /** Equal parts of the range, oldest first. */
  bars: z.array(z.object({ count: z.int(), failures: z.int() })),
  /** There were too many entries to read their text, so the bars follow the other filters only. */
  ignores_search: z.boolean(),
})

export type Filter = z.output<typeof filterSchema>
export type FilterInput = z.input<typeof filterSchema>
export type PageQuery = z.output<typeof pageQuerySchema>
export type HistogramQuery = z.output<typeof histogramQuerySchema>
export type Page = z.infer<typeof pageSchema>
export type Histogram = z.infer<typeof histogramSchema>
