import { createTransport, type SendMailOptions } from 'nodemailer'
import { z } from 'zod'
import type { Company } from '#shared/companies/company'
import type { MailTrouble } from '#shared/notifications/mail-status'
import { SECOND } from '#shared/time/clock'
import type { ServerSettings } from '../settings'

const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]']
const AUTHENTICATION_REQUIRED = 530

/** Short, since the other mails wait meanwhile. The URL's query can override them. */
const TIMEOUTS = {
  dnsTimeout: 5 * SECOND,
  connectionTimeout: 5 * SECOND,
  greetingTimeout: 10 * SECOND,
  socketTimeout: 20 * SECOND,
}

/** The demo's people are invented, and whoever tries it does not expect it to write to anyone. */
export function smtpUrlFor({ kind }: Company, { mail }: ServerSettings): string | undefined {
  return kind === 'demo' ? undefined : mail.smtpUrl
}

export async function sendOverSmtp(url: string, message: SendMailOptions): Promise<void> {
  const { hostname, password } = new URL(url)
  // A relay on this machine seldom has a valid certificate. Elsewhere, a password needs TLS.
  const security = THIS_MACHINE.includes(hostname)
    ? { tls: { rejectUnauthorized: false } }
    : { requireTLS: password !== '' }
  await createTransport({ url, ...TIMEOUTS, ...security }).sendMail(message)
}

const smtpError = z.object({ code: z.string(), responseCode: z.number().optional() })

/** A wrong password is answered with a 5xx too, but it is no verdict on the mail. */
export function troubleOf(error: unknown): MailTrouble {
  const { code, responseCode } = smtpError.safeParse(error).data ?? {}
  if (code === 'EAUTH' || responseCode === AUTHENTICATION_REQUIRED) return 'unauthorized'
  if (code !== 'EENVELOPE' && code !== 'EMESSAGE') return 'unreachable'
  return responseCode !== undefined && responseCode < 500 ? 'deferred' : 'refused'
}
