import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import type { Permission } from '#shared/companies/permissions'
import { refusal } from '#shared/problems/problem'
import { requirePermission } from '#shared/sync/mutations'
import { identifyCaller, type Caller } from '../accounts/caller'
import { requireSession } from '../accounts/sessions'
import { identifyVisitor, type Visitor } from '../customers/visitor'
import type { Store } from '../database/store'

declare module 'fastify' {
  interface FastifyContextConfig {
    /**
     * `public` needs no credential; `signed-in` needs a user, in whatever company. `contact` needs
     * an anonymous id or the host app's token. `contact-or-guest` ignores a bad token, and mints
     * an anonymous id for someone who has none.
     */
    permission?: Permission | 'public' | 'signed-in' | 'contact' | 'contact-or-guest'
  }
  interface FastifyRequest {
    caller: Caller | null
    visitor: Visitor | null
  }
}

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>

const customerParams = z.object({ company: z.string().optional() })

function findBearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
}

export function bearerToken(request: FastifyRequest): string {
  const token = findBearerToken(request)
  if (!token) throw refusal('unauthenticated')
  return token
}

export function callerOf(request: Pick<FastifyRequest, 'caller'>): Caller {
  if (!request.caller) throw refusal('unauthenticated')
  return request.caller
}

export function visitorOf(request: Pick<FastifyRequest, 'visitor'>): Visitor {
  if (!request.visitor) throw refusal('unidentified')
  return request.visitor
}

async function admitVisitor(store: Store, request: FastifyRequest, reply: FastifyReply) {
  // A shared cache does not know that the anonymous id's header is a credential.
  reply.header('cache-control', 'no-store')
  request.visitor = await identifyVisitor(store, {
    slug: customerParams.parse(request.params).company,
    token: findBearerToken(request),
    anonymousId: request.headers['x-ideabug-anon-id'],
    address: request.ip,
    admitsGuests: request.routeOptions.config.permission === 'contact-or-guest',
  })
}

async function admit(store: Store, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const { permission } = request.routeOptions.config
  if (request.is404 || permission === 'public') return
  if (permission === undefined) throw refusal('forbidden', { params: { permission: '' } })
  if (permission === 'contact' || permission === 'contact-or-guest') {
    return admitVisitor(store, request, reply)
  }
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
  api.decorateRequest('visitor', null)
  api.addHook('onRoute', ({ url, config }) => {
    if (!config?.permission) throw new Error(`The route ${url} names no permission`)
  })
  api.addHook('onRequest', (request, reply) => admit(store, request, reply))
}
