import { z } from 'zod'

export const metricsSettings = z
  .object({
    METRICS_TOKEN: z
      .string()
      .regex(/^[!-~]{16,}$/, 'invalid-metrics-token')
      .optional(),
  })
  .transform((env) => ({ token: env.METRICS_TOKEN }))
