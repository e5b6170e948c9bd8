import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { FastifyRequest } from 'fastify'
import { isAllowedOrigin } from '#shared/customers/origins'
import { HOUR, SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { findAddressed } from './addressed-company'

/** By path, since a preflight request and a 404 have no route of their own to say so. */
const SLUG = /^\/c\/([^/]+)\//

const EXPOSED = [
  ...['Retry-After', 'Api-Version', 'Deprecation', 'Sunset', 'Link'],
  ...['Contact-Id', 'Opted-Out', 'Anonymous-Id', 'Unread'].map((name) => `X-Ideabug-${name}`),
]

/** A company's own list, if it has one, takes the place of the operator's. */
async function optionsFor(store: Store, request: FastifyRequest): Promise<FastifyCorsOptions> {
  const slug = SLUG.exec(request.url)?.[1]
  const own = (await findAddressed(store, request, slug))?.allowedOrigins ?? []
  const allowed = own.length > 0 ? own : store.settings.customers.allowedOrigins
  return {
    origin: (origin, answer) => answer(null, isAllowedOrigin(allowed, origin ?? '')),
    methods: ['GET', 'POST', 'DELETE'],
    exposedHeaders: EXPOSED,
    maxAge: (2 * HOUR) / SECOND,
  }
}

/** Call it before the routes are guarded, so that a page can also read a refusal. */
export async function allowCustomerOrigins(
  api: Api,
  store: Store,
  isForCustomers: (request: FastifyRequest) => boolean,
): Promise<void> {
  // The plugin adds one route, which answers preflight requests.
  api.addHook('onRoute', (route) => {
    if (route.method === 'OPTIONS' && route.url === '*') route.config = { permission: 'public' }
  })
  await api.register(cors, {
    delegator: async (request: FastifyRequest) =>
      isForCustomers(request) ? optionsFor(store, request) : { origin: false },
  })
}
