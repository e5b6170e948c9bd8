import type { IncomingMessage } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { deprecationHeaders } from '#shared/api/deprecation'
import { apiVersions, VERSION_HEADER } from '#shared/api/versions'
import { refusal, Refusal } from '#shared/problems/problem'
import type { Api } from '../access'
import { VARY } from '../sources'
import { parseAddress, sideOf, sides, urlAt } from './address'
import { chooseVersion, type Offer } from './choose-version'
import { apiRoutesIn, type ApiRoute } from './route-list'
import type { VersionSettings } from './settings'

declare module 'fastify' {
  interface FastifyInstance {
    /** Complete once the server is ready. */
    apiRoutes: readonly ApiRoute[]
  }
}

/** A misspelt name would otherwise do nothing, and nobody would know. */
function checkNames({ routes, settings }: Offer): void {
  const groups = ['all', ...sides, ...new Set(routes.map(({ group }) => group))]
  if (settings.fallback.some((name) => !groups.includes(name))) {
    throw refusal('not-one-of', { field: 'API_FALLBACK', params: { options: groups.join(', ') } })
  }
  const subjects = [...apiVersions.map((version) => `v${version}`), ...routes.map((r) => r.name)]
  const name = [...settings.deprecations.keys()].find((subject) => !subjects.includes(subject))
  if (name) throw refusal('unknown-api-route', { field: 'API_DEPRECATIONS', params: { name } })
}

/** Every route is registered under its version. A request is led there before it is routed. */
export function createVersioning(settings: VersionSettings) {
  const routes: ApiRoute[] = []
  const offer = { routes, settings }
  const outcomes = new WeakMap<IncomingMessage, number | Refusal>()

  function rewriteUrl(request: IncomingMessage): string {
    const { url = '/', method = 'GET', headers } = request
    const address = parseAddress(url)
    // A preflight request carries neither the version's header nor a credential.
    if (!address || method === 'OPTIONS') return url
    const outcome = chooseVersion({ method, address, headers }, offer)
    outcomes.set(request, outcome)
    return outcome instanceof Refusal ? url : urlAt(address, outcome)
  }

  /** Where no version was chosen, that is so if the customers have the path in any. */
  function isForCustomers({ url, raw }: FastifyRequest): boolean {
    const address = parseAddress(url)
    const outcome = outcomes.get(raw)
    if (!address) return false
    if (typeof outcome === 'number') return sideOf(outcome, address.path) === 'customer'
    const version = apiVersions.find((known) => `v${known}` === address.version)
    if (version !== undefined && sideOf(version, address.path) === 'customer') return true
    const own = routes.filter(({ pattern }) => pattern.test(address.path))
    if (own.some((route) => route.version === version)) return false
    return own.some(({ side }) => side === 'customer')
  }

  function deprecationOf({ method, routeOptions }: FastifyRequest, version: number) {
    const url = routeOptions.url?.replace('/c/:company', '')
    const wanted = method === 'HEAD' ? 'GET' : method
    const route = routes.find((known) => known.url === url && known.method === wanted)
    return route?.deprecation ?? settings.deprecations.get(`v${version}`)
  }

  /** Says why the request goes no further, if no version answers it. */
  function announce(request: FastifyRequest, reply: FastifyReply): Refusal | undefined {
    const outcome = outcomes.get(request.raw)
    if (outcome === undefined) return undefined
    reply.header('vary', [reply.getHeader('vary') ?? [], VARY].flat().join(', '))
    if (outcome instanceof Refusal) return outcome
    const deprecation = deprecationOf(request, outcome)
    const headers = {
      [VERSION_HEADER]: outcome,
      ...(deprecation && deprecationHeaders(deprecation)),
    }
    // On the raw response, so that the event stream, which writes its own head, has them too.
    for (const [name, value] of Object.entries(headers)) reply.raw.setHeader(name, value)
    return undefined
  }

  /** Call it after CORS is set up, so that a page can read a refusal, and before any route. */
  function attach(api: Api): void {
    api.decorate('apiRoutes', { getter: () => routes })
    api.addHook('onRoute', (route) => void routes.push(...apiRoutesIn(route, settings)))
    api.addHook('onReady', () => Promise.resolve(offer).then(checkNames))
    api.addHook('onRequest', (request, reply, done) => done(announce(request, reply)))
  }

  return { rewriteUrl, isForCustomers, attach }
}
