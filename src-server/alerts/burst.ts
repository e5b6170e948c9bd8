import { z } from 'zod'

const attemptResults = ['succeeded', 'wrong-credentials', 'too-many-attempts'] as const
export type AttemptResult = (typeof attemptResults)[number]

/** Attempts that differ only in their time. */
const sourceSchema = z.object({
  result: z.enum(attemptResults),
  address: z.string(),
  userAgent: z.string().nullable(),
  count: z.int(),
})

/** What one alert tells of: one attempt on an operator's account, or many. */
export const burstSchema = z.object({
  id: z.string(),
  operator: z.object({ id: z.string(), name: z.string(), email: z.string() }),
  attempts: z.int(),
  successes: z.int(),
  firstAt: z.int(),
  lastAt: z.int(),
  /** The successful ones and then the most frequent, which may not be all. */
  sources: z.array(sourceSchema),
})

export type Source = z.infer<typeof sourceSchema>
export type Burst = z.infer<typeof burstSchema>
