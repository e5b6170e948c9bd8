import { z } from 'zod'
import { baseUrl } from '../http/base-url'

export const translationSettings = z
  .object({
    TRANSLATION_PROVIDER: z.enum(['deepl', 'google']).optional(),
    TRANSLATION_API_KEY: z
      .string()
      .trim()
      .regex(/^[!-~]+$/)
      .optional(),
    TRANSLATION_URL: baseUrl.optional(),
    TRANSLATION_MONTHLY_LIMIT: z.coerce.number().int().min(0).default(500_000),
  })
  .refine((env) => !env.TRANSLATION_PROVIDER || env.TRANSLATION_API_KEY, {
    path: ['TRANSLATION_API_KEY'],
    error: 'required',
  })
  .refine((env) => !env.TRANSLATION_API_KEY || env.TRANSLATION_PROVIDER, {
    path: ['TRANSLATION_PROVIDER'],
    error: 'required',
  })
  .transform(({ TRANSLATION_PROVIDER: kind, TRANSLATION_API_KEY: key, ...env }) => ({
    provider: kind && key ? { kind, key, url: env.TRANSLATION_URL } : undefined,
    /** Characters for each company, so that one cannot spend what all of them share. */
    monthlyLimit: env.TRANSLATION_MONTHLY_LIMIT === 0 ? null : env.TRANSLATION_MONTHLY_LIMIT,
  }))
