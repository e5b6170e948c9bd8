import { z } from 'zod'
import { DAY } from '#shared/time/clock'

const days = z
  .string()
  .regex(/^\d{1,15}$/, 'invalid-count')
  .transform(Number)
  .pipe(z.int().min(1).max(3650))

export const noticeSettings = z
  .object({ NOTICE_EXPIRY_DAYS: days.default(30) })
  .transform((env) => ({ lifetime: env.NOTICE_EXPIRY_DAYS * DAY }))
