import { hostname, type } from 'node:os'
import type { AxiosRequestConfig, AxiosResponse } from 'axios'
import { z } from 'zod'
import { deprecationIn, type Deprecation } from '#shared/api/deprecation'
import { VERSION_HEADER } from '#shared/api/versions'
import { writeConsoleAgent } from '#shared/origin/console-agent'
import { problemSchema, refusal, Refusal } from '#shared/problems/problem'
import { MINUTE } from '#shared/time/clock'
import { version } from '../../../package.json'
import { mismatchIn, withSideToUpgrade } from './mismatch'

const SYSTEMS: Record<string, string> = { Darwin: 'macOS', Windows_NT: 'Windows' }
const system = SYSTEMS[type()] ?? type()

const defaults: AxiosRequestConfig = {
  adapter: 'fetch',
  timeout: MINUTE,
  validateStatus: null,
  headers: { 'User-Agent': writeConsoleAgent({ version, system, host: hostname() }) },
}

const problemDocument = z.object({ errors: z.array(problemSchema).min(1) })

/** Only a problem document is our server's word. Anything else may be a proxy's or a hotspot's. */
function refusalFor({ status, data }: AxiosResponse<unknown>): Refusal {
  const document = problemDocument.safeParse(data)
  if (document.success) return withSideToUpgrade(new Refusal(document.data.errors))
  return status >= 500 || status === 429 || status === 413
    ? refusal('server-busy', { params: { status } })
    : refusal('not-a-server')
}

/** One request. Every way in which it can fail becomes a `Refusal`. */
export async function request<Answer>(
  schema: z.ZodType<Answer>,
  config: AxiosRequestConfig,
  onDeprecation?: (deprecation: Deprecation | null) => void,
): Promise<Answer> {
  // Loaded with the first request, since a start shows the queue without one.
  const { default: axios, isAxiosError } = await import('axios')
  const response = await axios
    .create(defaults)
    .request<unknown>(config)
    .catch((error: unknown) => {
      // Whatever the message says, no response means offline.
      throw isAxiosError(error) ? refusal('unreachable') : error
    })
  const isOurs = VERSION_HEADER in response.headers
  if (isOurs) onDeprecation?.(deprecationIn(response.headers))
  if (response.status >= 300) throw refusalFor(response)
  const answer = schema.safeParse(response.data)
  if (answer.success) return answer.data
  const isJson = typeof response.data === 'object'
  throw isOurs && isJson ? mismatchIn(response.data, answer.error) : refusal('not-a-server')
}
