import { setImmediate } from 'node:timers/promises'
import type { AxiosRequestConfig } from 'axios'
import { z } from 'zod'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import type { Deprecation } from '#shared/api/deprecation'
import { refusal, Refusal } from '#shared/problems/problem'
import {
  headStartAnswerSchema,
  pullAnswerSchema,
  pushAnswerSchema,
  type PullRequest,
  type PushRequest,
} from '#shared/sync/protocol'
import { request } from './http'

export interface Access {
  readonly companyId: string
  /** Both may change while the console runs. */
  readonly url: () => Promise<string>
  readonly token: () => Promise<string | null>
  readonly onDeprecation?: (route: string, deprecation: Deprecation | null) => void
}

export type RequestConfig = AxiosRequestConfig & { signal?: AbortSignal }

/** `path` follows `/api/v2/`. */
export async function requestAs<Answer>(
  access: Access,
  schema: z.ZodType<Answer>,
  path: string,
  config: RequestConfig,
): Promise<Answer> {
  const token = await access.token()
  // Asking for an embedded server's address starts it, which must not happen after a sign-out.
  config.signal?.throwIfAborted()
  if (token === null) throw refusal('unauthenticated')
  const url = `${await access.url()}/api/v2/${path}`
  const headers = { authorization: `Bearer ${token}`, [COMPANY_HEADER]: access.companyId }
  return request(schema, { url, headers, ...config }, (deprecation) =>
    access.onDeprecation?.(`${config.method ?? 'GET'} ${path}`, deprecation),
  )
}

/** A server that still has our version of the API, but not a route of ours, is from before it. */
function blameOldServer(error: unknown): never {
  throw error instanceof Refusal && error.has('no-such-route') ? refusal('server-outdated') : error
}

/** The sync routes of one company. Aborting the signal ends every call in flight. */
export function linkTo(access: Access, signal: AbortSignal) {
  async function call<Answer>(schema: z.ZodType<Answer>, path: string, config: AxiosRequestConfig) {
    const answer = await requestAs(access, schema, `sync/${path}`, { ...config, signal }).catch(
      blameOldServer,
    )
    // The files that the answer was meant for may be closed by now.
    signal.throwIfAborted()
    return answer
  }

  return {
    /** Lets waiting queries run. Like a call, it ends in an error if the link was dropped. */
    giveWay: () => setImmediate(undefined, { signal }),
    headStart: () => call(headStartAnswerSchema, 'head-start', {}),
    pull: (data: PullRequest) => call(pullAnswerSchema, 'pull', { method: 'POST', data }),
    push: (data: PushRequest) => call(pushAnswerSchema, 'push', { method: 'POST', data }),
    events: () =>
      call(z.instanceof(ReadableStream<Uint8Array>), 'events', {
        responseType: 'stream',
        timeout: 0,
      }),
  }
}

export type ServerLink = ReturnType<typeof linkTo>
