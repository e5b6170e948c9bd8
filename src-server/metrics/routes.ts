import { timingSafeEqual } from 'node:crypto'
import { collectDefaultMetrics, Registry } from 'prom-client'
import { refusal } from '#shared/problems/problem'
import { hashToken } from '../accounts/tokens'
import type { Store } from '../database/store'
import { findBearerToken, type Api } from '../http/access'
import { readBacklog } from './backlog'
import { measureTraffic } from './traffic'

/** Hashes have one length, so the comparison gives away neither a prefix nor the token's length. */
const isSame = (one: string, other: string) =>
  timingSafeEqual(Buffer.from(hashToken(one)), Buffer.from(hashToken(other)))

/** Without a token there is no route, and nothing is measured. */
export function metricsRoutes(api: Api, store: Store): void {
  const { token } = store.settings.metrics
  if (token === undefined) return
  const registry = new Registry()
  collectDefaultMetrics({ register: registry })
  measureTraffic(api, store, registry)

  // The token is the operator's setting and no account's, so the route checks it itself.
  const options = { config: { permission: 'public' }, logLevel: 'warn' } as const
  api.get('/metrics', options, async (request, reply) => {
    if (!isSame(findBearerToken(request) ?? '', token)) throw refusal('unauthenticated')
    const all = Registry.merge([registry, await readBacklog(store)])
    return reply
      .header('cache-control', 'no-store')
      .type(all.contentType)
      .send(await all.metrics())
  })
}
