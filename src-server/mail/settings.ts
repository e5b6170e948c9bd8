import { z } from 'zod'
import { emailAddress } from '#shared/text/fields'

const NAMED_ADDRESS = /^\s*"?(?<name>.*?)"?\s*<(?<address>[^<>]*)>\s*$/

/** `help@example.com` or `Acme Support <help@example.com>`. */
const sender = z
  .string()
  .transform((text) => {
    const { name = '', address = text } = NAMED_ADDRESS.exec(text)?.groups ?? {}
    return { name, address: address.trim() }
  })
  .refine(({ address }) => emailAddress.safeParse(address).success, 'invalid-email')

export const mailSettings = z
  .object({
    SMTP_URL: z.url({ protocol: /^smtps?$/, hostname: /./, error: 'invalid-smtp-url' }).optional(),
    MAIL_FROM: sender.optional(),
  })
  .refine(({ SMTP_URL, MAIL_FROM }) => !SMTP_URL || MAIL_FROM, {
    path: ['MAIL_FROM'],
    error: 'required',
  })
  .transform(({ SMTP_URL, MAIL_FROM }) => ({
    smtpUrl: SMTP_URL,
    /** Without a name of its own, mail goes out under the company's. */
    from: MAIL_FROM ?? { name: '', address: 'deskhand@localhost' },
  }))
