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
import { stateOf } from '#shared/accounts/block'
import type { Access } from '#shared/api/endpoint'
import { PLATFORM } from '#shared/companies/platform'
import { refusal } from '#shared/problems/problem'
import { requirePermission } from '#shared/sync/mutations'
import { identifyCaller, type Caller } from '../accounts/caller'
import { requireSession, type Session } from '../accounts/sessions'
import { requireAddressed } from '../customers/addressed-company'
import { identifyVisitor, type Visitor } from '../customers/visitor'
import type { Store } from '../database/store'
import { sources } from './sources'

declare module 'fastify' {
  interface FastifyContextConfig {
    permission?: Access
    /** Open also in a company whose owner is blocked, or that has not paid. */
    despiteBlock?: boolean
  }
  interface FastifyRequest {
    caller: Caller | null
    session: Session | null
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

export function findBearerToken(request: FastifyRequest): string | undefined {
  return sources.token.read(request.headers)
}

function bearerToken(request: FastifyRequest): string {
  const token = findBearerToken(request)
  if (!token) throw refusal('unauthenticated')
  return token
}

export function callerOf(request: Pick<FastifyRequest, 'caller'>): Caller {
  if (!request.caller) throw refusal('unauthenticated')
  return request.caller
}

export function sessionOf(request: Pick<FastifyRequest, 'session'>): Session {
  if (!request.session) throw refusal('unauthenticated')
  return request.session
}

export function visitorOf(request: Pick<FastifyRequest, 'visitor'>): Visitor {
  if (!request.visitor) throw refusal('unidentified')
  return request.visitor
}

async function admitVisitor(store: Store, request: FastifyRequest, reply: FastifyReply) {
  // A shared cache does not know that the anonymous id's header is a credential.
  reply.header('cache-control', 'no-store')
  const slug = customerParams.parse(request.params).company
  request.visitor = await identifyVisitor(store, {
    details: await requireAddressed(store, request, slug),
    isToDefault: slug === undefined,
    token: findBearerToken(request),
    anonymousId: sources.anonymousId.read(request.headers),
    address: request.ip,
    admitsGuests: request.routeOptions.config.permission === 'contact-or-guest',
  })
}

async function admitUser(store: Store, request: FastifyRequest): Promise<void> {
  const { permission } = request.routeOptions.config
  request.session = await requireSession(store, bearerToken(request))
  const { user } = request.session
  const state = stateOf(user)
  if (permission !== 'signed-in' && state !== 'active') throw refusal(`user-${state}`)
  if (permission === 'operator' && !user.isOperator) throw refusal('operators-only')
}

async function admitGateway(store: Store, request: FastifyRequest): Promise<void> {
  request.caller = await identifyCaller(store, bearerToken(request), PLATFORM.id)
  const { user, company } = request.caller
  if (!(user ? user.isOperator : company.id === PLATFORM.id)) throw refusal('operators-only')
}

export async function admitToCompany(store: Store, request: FastifyRequest): Promise<Caller> {
  const named = sources.company.read(request.headers)
  request.caller = await identifyCaller(store, bearerToken(request), named)
  const { block } = request.caller
  const isPersonal = block === 'user-blocked' || block === 'user-deleted'
  if (block && (isPersonal || !request.routeOptions.config.despiteBlock)) throw refusal(block)
  return request.caller
}

async function admit(store: Store, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const { permission } = request.routeOptions.config
  if (request.is404) return
  switch (permission) {
    case undefined:
      throw refusal('forbidden', { params: { permission: '' } })
    case 'public':
      return
    case 'contact':
    case 'contact-or-guest':
      return admitVisitor(store, request, reply)
    case 'signed-in':
    case 'user':
    case 'operator':
      return admitUser(store, request)
    case 'gateway':
      return admitGateway(store, request)
  }
  const caller = await admitToCompany(store, request)
  if (permission === 'company') return
  if (permission !== 'owner') requirePermission(caller.permissions, permission)
  else if (!caller.isOwner) throw refusal('owner-only')
}

/** Checks each request before its body is read. A route that names no permission cannot exist. */
export function guardRoutes(api: Api, store: Store): void {
  api.decorateRequest('caller', null)
  api.decorateRequest('session', null)
  api.decorateRequest('visitor', null)
  api.addHook('onRoute', ({ url, config }) => {
    if (!config?.permission) throw new Error(`The route ${url} names no permission`)
  })
  api.addHook('onRequest', (request, reply) => admit(store, request, reply))
}
