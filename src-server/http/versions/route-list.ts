import type { FastifyContextConfig, FastifySchema, RouteOptions } from 'fastify'
import { mostUrgent, type Deprecation } from '#shared/api/deprecation'
import { groupOf, parseAddress, parseVersion, sideOf, type Side } from './address'
import type { VersionSettings } from './settings'

declare module 'fastify' {
  interface FastifyContextConfig {
    deprecation?: Deprecation
  }
}

export interface ApiRoute {
  /** `GET /api/v2/tickets/:id` */
  readonly name: string
  readonly method: string
  readonly url: string
  readonly version: number
  readonly group: string
  readonly side: Side
  /** Matches what follows the version in a request's path. */
  readonly pattern: RegExp
  readonly config: FastifyContextConfig
  readonly schema: FastifySchema
  /** Its own or its version's. */
  readonly deprecation: Deprecation | undefined
}

type Registration = Pick<RouteOptions, 'method' | 'url' | 'schema'> & {
  readonly config?: FastifyContextConfig
}

/** A GET stands also for its HEAD, and a route for its twin under `/c/:company`. */
export function apiRoutesIn(
  { method: methods, url, config = {}, schema = {} }: Registration,
  { deprecations }: VersionSettings,
): ApiRoute[] {
  const address = parseAddress(url)
  const version = parseVersion(address?.version)
  if (!address || address.prefix || version === undefined) return []
  const { path } = address
  const pattern = new RegExp(`^${path.replaceAll('.', '\\.').replace(/:\w+/g, '[^/]+')}$`)
  const common = { url, version, pattern, config, schema }
  return [methods]
    .flat()
    .filter((method) => method !== 'HEAD')
    .map((method) => {
      const name = `${method} ${url}`
      const marks = [deprecations.get(name), config.deprecation, deprecations.get(`v${version}`)]
      const deprecation = mostUrgent(marks.filter((mark) => mark !== undefined))
      const place = { group: groupOf(path), side: sideOf(version, path) }
      return { ...common, ...place, name, method, deprecation }
    })
}
