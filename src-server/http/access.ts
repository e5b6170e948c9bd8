import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import type { Permission } from '#shared/companies/permissions'
import { refusal } from '#shared/problems/problem'
import { requirePermission } from '#shared/sync/mutations'
import { identifyCaller, type Caller } from '../accounts/caller'
import { requireSession } from '../accounts/sessions'
import type { Store } from '../database/store'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `public` needs no credential; `signed-in` needs a user, in whatever company. */
    permission?: Permission | 'public' | 'signed-in'
  }
  interface FastifyRequest {
    caller: Caller | null
  }
}

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>

export function bearerToken(request: FastifyRequest): string {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
  if (!token) throw refusal('unauthenticated')
  return token
}

export function callerOf(request: Pick<FastifyRequest, 'caller'>): Caller {
  if (!request.caller) throw refusal('unauthenticated')
  return request.caller
}

async function admit(store: Store, request: FastifyRequest): Promise<void> {
  const { permission } = request.routeOptions.config
  if (request.is404 || permission === 'public') return
  if (permission === undefined) throw refusal('forbidden', { params: { permission: '' } })
  const token = bearerToken(request)
  if (permission === 'signed-in') {
    await requireSession(store, token)
    return
  }
  const caller = await identifyCaller(store, token, request.headers[COMPANY_HEADER]?.toString())
  requirePermission(caller.permissions, permission)
  request.caller = caller
}

/** Checks each request before its body is read. A route that names no permission cannot exist. */
export function guardRoutes(api: Api, store: Store): void {
  api.decorateRequest('caller', null)
  api.addHook('onRoute', ({ url, config }) => {
    if (!config?.permission) throw new Error(`The route ${url} names no permission`)
  })
  api.addHook('onRequest', (request) => admit(store, request))
}
