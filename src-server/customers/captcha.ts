import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'
import type { CompanyStore } from '../database/store'

const TIMEOUT = 10 * SECOND

const verdictSchema = z.object({
  success: z.boolean(),
  'error-codes': z.array(z.string()).default([]),
})

const isOperatorsFault = (code: string) => /secret|sitekey/.test(code)

/** A token works once, so a failed call is never repeated. */
async function verdictOn(url: string, fields: Record<string, string>) {
  const response = await fetch(url, {
    method: 'POST',
    body: new URLSearchParams(fields),
    signal: AbortSignal.timeout(TIMEOUT),
  })
  const verdict = verdictSchema.parse(await response.json())
  const codes = verdict['error-codes']
  if (codes.some(isOperatorsFault))
    throw new Error(`HCAPTCHA_SECRET was refused: ${codes.join(', ')}`)
  return verdict.success
}

/** Does nothing unless the operator has configured hCaptcha. */
export async function requireHuman(
  { settings, log }: CompanyStore,
  token: string | null | undefined,
  address: string,
): Promise<void> {
  const { captcha } = settings.customers
  if (!captcha) return
  const fields = { secret: captcha.secret, response: token ?? '', remoteip: address }
  const isHuman =
    token &&
    (await verdictOn(captcha.url, fields).catch((error: unknown) => {
      log.error(error, 'could not verify a captcha')
      throw refusal('captcha-unavailable')
    }))
  if (!isHuman) throw refusal('captcha-failed', { field: 'hcaptcha_token' })
}
