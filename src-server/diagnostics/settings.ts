import { z } from 'zod'

const milliseconds = z
  .string()
  .regex(/^\d{1,9}$/, 'invalid-count')
  .transform(Number)

export const diagnosticSettings = z
  .object({
    NODE_ENV: z.string().optional(),
    CAPTURE_QUERIES: z.stringbool().optional(),
    SLOW_QUERY_MS: milliseconds.default(100),
    SLOW_REQUEST_MS: milliseconds.default(1000),
  })
  .transform((env) => ({
    /** A server counts as in production unless it is told otherwise. */
    capturesQueries: env.CAPTURE_QUERIES ?? env.NODE_ENV === 'development',
    slowQuery: env.SLOW_QUERY_MS,
    slowRequest: env.SLOW_REQUEST_MS,
  }))
