import { z } from 'zod'
import { SECOND } from '#shared/time/clock'
import { FinalFailure } from '../jobs/final-failure'
import { defineJob } from '../jobs/job'

const TIMEOUT = 10 * SECOND
const LONGEST_TEXT = 4096
const TOO_MANY_REQUESTS = 429

const failureSchema = z
  .object({
    description: z.string().default(''),
    parameters: z.object({ retry_after: z.number().positive().optional() }).optional(),
  })
  .catch({ description: '' })

/** The URL holds the token, so it is in no error. Without a `parse_mode`, text stays text. */
export const telegramJob = defineJob(
  'alerts.telegram',
  z.object({ text: z.string() }),
  async ({ settings, clock }, { text }) => {
    const { telegram } = settings.alerts
    if (!telegram) throw new FinalFailure('TELEGRAM_BOT_TOKEN is no longer set')
    const response = await fetch(`${telegram.url}/bot${telegram.token}/sendMessage`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({
        chat_id: telegram.chatId,
        text: text.slice(0, LONGEST_TEXT).toWellFormed(),
      }),
      signal: AbortSignal.timeout(TIMEOUT),
    }).catch((cause: unknown) => {
      throw new Error('Telegram cannot be reached', { cause })
    })
    // A proxy's failure is no JSON, and then the status says all there is.
    const answer: unknown = await response.json().catch(() => undefined)
    if (response.ok) return undefined

    const { status } = response
    const { description, parameters } = failureSchema.parse(answer)
    if (status === TOO_MANY_REQUESTS && parameters?.retry_after) {
      return { againAt: clock() + Math.ceil(parameters.retry_after) * SECOND }
    }
    const Failure = status >= 500 || status === TOO_MANY_REQUESTS ? Error : FinalFailure
    throw new Failure(`Telegram answered ${status} ${description}`.trim())
  },
)
