import { z } from 'zod'
import { HOUR } from '#shared/time/clock'
import { originsField } from './origins'
import { publicKeyField, readKeyFile } from './public-key'

const keyFrom = (read: (value: string) => string) =>
  z.string().transform(read).pipe(publicKeyField).optional()

const count = z
  .string()
  .regex(/^\d{1,9}$/, 'invalid-count')
  .transform(Number)

export const customerSettings = z
  .object({
    JWT_PUBLIC_KEY: publicKeyField.optional(),
    JWT_PUBLIC_KEY_BASE64: keyFrom((text) => Buffer.from(text, 'base64').toString()),
    JWT_PUBLIC_KEY_FILE: keyFrom((path) => readKeyFile(path, `${path} (JWT_PUBLIC_KEY_FILE)`)),
    CORS_ALLOWED_ORIGINS: originsField.default(['*']),
    NEW_CONTACTS_PER_HOUR: count.default(600),
  })
  .transform((env) => ({
    /** They verify tokens for the default company. */
    defaultKeys: [env.JWT_PUBLIC_KEY, env.JWT_PUBLIC_KEY_BASE64, env.JWT_PUBLIC_KEY_FILE].filter(
      (pem) => pem !== undefined,
    ),
    allowedOrigins: env.CORS_ALLOWED_ORIGINS,
    limits: {
      newContacts: { name: 'new-contacts', most: env.NEW_CONTACTS_PER_HOUR, period: HOUR },
    },
  }))
