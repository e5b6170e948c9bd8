import { z } from 'zod'

export const locationSchema = z.discriminatedUnion('kind', [
  /** `country` is an ISO 3166-1 code. */
  z.object({ kind: z.literal('place'), country: z.string(), city: z.string().nullable() }),
  z.object({ kind: z.literal('local') }),
  z.object({ kind: z.literal('unknown') }),
])

export type Location = z.infer<typeof locationSchema>
