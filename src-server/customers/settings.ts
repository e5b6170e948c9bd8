import { z } from 'zod'
import { HOUR, MINUTE } from '#shared/time/clock'
import { originsField } from '#shared/customers/origins'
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
    TICKETS_PER_CONTACT_PER_10_MINUTES: count.default(5),
    TICKETS_PER_ADDRESS_PER_HOUR: count.default(20),
    REPLIES_PER_HOUR: count.default(60),
    UPLOADS_PER_ADDRESS_PER_HOUR: count.default(60),
    UNSENT_UPLOADS_MB: count.default(1000),
    VOTES_PER_HOUR: count.default(60),
    READ_ALL_PER_HOUR: count.default(10),
    SIGN_IN_LINKS_PER_HOUR: count.default(10),
    ANNOUNCEMENTS_PUBLICLY_ACCESSIBLE: z.stringbool().default(false),
    HCAPTCHA_SITE_KEY: z.string().optional(),
    HCAPTCHA_SECRET: z.string().optional(),
    HCAPTCHA_URL: z
      .url({ protocol: /^https?$/, error: 'invalid-url' })
      .default('https://api.hcaptcha.com'),
  })
  .refine((env) => !env.HCAPTCHA_SITE_KEY || env.HCAPTCHA_SECRET, {
    path: ['HCAPTCHA_SECRET'],
    error: 'required',
  })
  .refine((env) => !env.HCAPTCHA_SECRET || env.HCAPTCHA_SITE_KEY, {
    path: ['HCAPTCHA_SITE_KEY'],
    error: 'required',
  })
  .transform((env) => ({
    /** They verify tokens for the default company. */
    defaultKeys: [env.JWT_PUBLIC_KEY, env.JWT_PUBLIC_KEY_BASE64, env.JWT_PUBLIC_KEY_FILE].filter(
      (pem) => pem !== undefined,
    ),
    allowedOrigins: env.CORS_ALLOWED_ORIGINS,
    /** Turns on the default company's changelog. */
    changelogIsPublic: env.ANNOUNCEMENTS_PUBLICLY_ACCESSIBLE,
    captcha:
      env.HCAPTCHA_SECRET === undefined
        ? undefined
        : {
            siteKey: env.HCAPTCHA_SITE_KEY,
            secret: env.HCAPTCHA_SECRET,
            url: `${env.HCAPTCHA_URL.replace(/\/+$/, '')}/siteverify`,
          },
    /** What a company's contacts may have uploaded and not sent. */
    unsentUploadsMb: env.UNSENT_UPLOADS_MB,
    limits: {
      ticketsByContact: {
        name: 'tickets-by-contact',
        most: env.TICKETS_PER_CONTACT_PER_10_MINUTES,
        period: 10 * MINUTE,
      },
      ticketsByAddress: {
        name: 'tickets-by-address',
        most: env.TICKETS_PER_ADDRESS_PER_HOUR,
        period: HOUR,
      },
      replies: { name: 'replies', most: env.REPLIES_PER_HOUR, period: HOUR },
      uploads: { name: 'uploads', most: env.UPLOADS_PER_ADDRESS_PER_HOUR, period: HOUR },
      votes: { name: 'votes', most: env.VOTES_PER_HOUR, period: HOUR },
      readAll: { name: 'read-all', most: env.READ_ALL_PER_HOUR, period: HOUR },
      signInLinks: { name: 'sign-in-links', most: env.SIGN_IN_LINKS_PER_HOUR, period: HOUR },
      newContacts: { name: 'new-contacts', most: env.NEW_CONTACTS_PER_HOUR, period: HOUR },
    },
  }))
