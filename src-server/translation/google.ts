import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { SECOND } from '#shared/time/clock'
import { ProviderFailure, RETRIES, TIMEOUT, type Account, type Provider } from './provider'

const OWN_URL = 'https://translation.googleapis.com'

const translationsSchema = z.object({
  translations: z.array(
    z.object({ translatedText: z.string(), detectedSourceLanguage: z.string().optional() }),
  ),
})
const languagesSchema = z.object({ languages: z.array(z.object({ language: z.string() })) })
const failureSchema = z
  .object({ error: z.object({ message: z.string() }) })
  .catch({ error: { message: '' } })

interface Reply {
  /** 0 if nothing came. */
  readonly status: number
  readonly body: unknown
}

async function send(url: string, body?: object): Promise<Reply> {
  try {
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT),
    })
    // A proxy's failure is no JSON, and then the status says all there is.
    return { status: response.status, body: await response.json().catch(() => undefined) }
  } catch (error) {
    const reason = error instanceof Error ? (error.cause ?? error) : error
    return {
      status: 0,
      body: { error: { message: reason instanceof Error ? reason.message : '' } },
    }
  }
}

/** A rate limit, a spent quota and a bad key can all be a 403. Only the message tells them apart. */
function judge({ status, body }: Reply) {
  const { message } = failureSchema.parse(body).error
  const failure = (code: ProviderFailure['code'], passes = false) => ({
    error: new ProviderFailure(code, `Status ${status}: ${message}`),
    passes,
  })
  if (/daily limit/i.test(message)) return failure('translation-quota-spent')
  if (/rate limit/i.test(message) || [0, 429].includes(status) || status >= 500) {
    return failure('translation-unavailable', true)
  }
  const isKey = [401, 403].includes(status) || /api key/i.test(message)
  return failure(isKey ? 'translation-key-refused' : 'translation-unavailable')
}

/** Cloud Translation, version 2. */
export function google({ key, url = OWN_URL }: Account): Provider {
  async function call<Data>(schema: z.ZodType<Data>, path: string, body?: object): Promise<Data> {
    const address = `${url}/language/translate/v2${path}?key=${encodeURIComponent(key)}`
    for (let retries = 0; ; retries++) {
      const reply = await send(address, body)
      const answer = z.object({ data: schema }).safeParse(reply.body)
      if (answer.success) return answer.data.data
      const { error, passes } = judge(reply)
      if (!passes || retries === RETRIES) throw error
      await sleep(SECOND)
    }
  }

  return {
    name: 'Google Translate',
    batch: { texts: 128, bytes: 95_000 },

    async translate(html, direction) {
      const request = { q: html, ...direction, format: 'html' }
      const { translations } = await call(translationsSchema, '', request)
      return translations.map(({ translatedText, detectedSourceLanguage }) => ({
        html: translatedText,
        detected: detectedSourceLanguage,
      }))
    },

    async languages() {
      const { languages } = await call(languagesSchema, '/languages')
      const codes = languages.map(({ language }) => language)
      return { sources: codes, targets: codes }
    },

    usage: () => Promise.resolve(null),
  }
}
