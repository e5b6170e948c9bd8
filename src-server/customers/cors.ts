import cors, { type FastifyCorsOptions } from '@fastify/cors'
import type { FastifyRequest } from 'fastify'
import { HOUR, SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { isAllowedOrigin } from './origins'

/** By path, since a preflight request and a 404 have no route of their own to say so. */
const CUSTOMER_API = /^(\/c\/[^/]+)?\/api\/(v1|v2\/me)\//

/** Call it before the routes are guarded, so that a page can also read a refusal. */
export async function allowCustomerOrigins(api: Api, store: Store): Promise<void> {
  const { allowedOrigins } = store.settings.customers
  const forCustomers: FastifyCorsOptions = {
    origin: (origin, answer) => answer(null, isAllowedOrigin(allowedOrigins, origin ?? '')),
    methods: ['GET', 'POST', 'DELETE'],
    exposedHeaders: ['Retry-After'],
    maxAge: (2 * HOUR) / SECOND,
  }
  // The plugin adds one route, which answers preflight requests.
  api.addHook('onRoute', (route) => {
    if (route.method === 'OPTIONS' && route.url === '*') route.config = { permission: 'public' }
  })
  await api.register(cors, {
    delegator: ({ url }: FastifyRequest) =>
      Promise.resolve(CUSTOMER_API.test(url) ? forCustomers : { origin: false }),
  })
}
