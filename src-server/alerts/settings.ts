import { z } from 'zod'
import { emailAddress } from '#shared/text/fields'
import { baseUrl } from '../http/base-url'

export const alertSettings = z
  .object({
    SIGN_IN_ALERTS: z.stringbool().default(true),
    ALERT_EMAIL: emailAddress.optional(),
    TELEGRAM_BOT_TOKEN: z
      .string()
      .regex(/^\d+:[\w-]+$/)
      .optional(),
    TELEGRAM_CHAT_ID: z.string().optional(),
    TELEGRAM_URL: baseUrl.default('https://api.telegram.org'),
  })
  .refine((env) => !env.TELEGRAM_BOT_TOKEN || env.TELEGRAM_CHAT_ID, {
    path: ['TELEGRAM_CHAT_ID'],
    error: 'required',
  })
  .refine((env) => !env.TELEGRAM_CHAT_ID || env.TELEGRAM_BOT_TOKEN, {
    path: ['TELEGRAM_BOT_TOKEN'],
    error: 'required',
  })
  .transform(({ TELEGRAM_BOT_TOKEN: token, TELEGRAM_CHAT_ID: chatId, ...env }) => ({
    enabled: env.SIGN_IN_ALERTS,
    /** Without it, an operator is told of the attempts on their own account. */
    email: env.ALERT_EMAIL,
    telegram: token && chatId ? { token, chatId, url: env.TELEGRAM_URL } : undefined,
  }))
