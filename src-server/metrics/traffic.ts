import { Counter, Histogram, type Registry } from 'prom-client'
import { SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'
import type { Api } from '../http/access'

const buckets = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10]

/** What this node does. Labels hold nothing that a client chooses, so their number is bounded. */
export function measureTraffic(api: Api, store: Store, registry: Registry): void {
  const registers = [registry]
  const requests = new Counter({
    name: 'deskhand_http_requests_total',
    help: 'Requests that were answered.',
    labelNames: ['method', 'route', 'status'],
    registers,
  })
  const requestTime = new Histogram({
    name: 'deskhand_http_request_duration_seconds',
    help: 'The time until an answer begins.',
    labelNames: ['method', 'route'],
    buckets,
    registers,
  })
  const queryTime = new Histogram({
    name: 'deskhand_database_query_duration_seconds',
    help: 'The time that a statement takes.',
    buckets,
    registers,
  })

  api.addHook('onSend', ({ method, routeOptions: { url } }, reply, payload, done) => {
    const labels = url ? { method, route: url } : { method: 'any', route: 'unmatched' }
    requests.inc({ ...labels, status: reply.statusCode })
    requestTime.observe(labels, reply.elapsedTime / SECOND)
    done(null, payload)
  })
  const stopListening = store.onQuery((_sql, elapsed) => queryTime.observe(elapsed / SECOND))
  api.addHook('onClose', (_api, done) => {
    stopListening()
    done()
  })
}
