import type { IncomingHttpHeaders } from 'node:http'
import { negotiate } from '#shared/api/negotiate'
import { apiVersions } from '#shared/api/versions'
import { refusal, type Refusal } from '#shared/problems/problem'
import { tokenPrefixes } from '../../accounts/tokens'
import { sources } from '../sources'
import { groupOf, parseVersion, type Address, type Side } from './address'
import type { ApiRoute } from './route-list'
import type { VersionSettings } from './settings'

export interface Asked {
  readonly method: string
  readonly address: Address
  readonly headers: IncomingHttpHeaders
}

/** What the server has. */
export interface Offer {
  readonly routes: readonly ApiRoute[]
  readonly settings: VersionSettings
}

const ECHO_LIMIT = 40

/** Those of the first source that names any. */
function wishesOf({ address, headers }: Asked, { order }: VersionSettings): string[] {
  const stated = {
    path: address.version === undefined ? [] : [address.version],
    header: sources.version.read(headers),
    accept: sources.mediaTypes.read(headers),
  }
  return order.map((source) => stated[source]).find((wishes) => wishes.length > 0) ?? []
}

/** By the kind of credential alone. Whether it is good is for the route to find out. */
function sideOfCaller({ address, headers }: Asked): Side | undefined {
  const token = sources.token.read(headers)
  if (address.prefix) return 'customer'
  if ([tokenPrefixes.apiKey, tokenPrefixes.session].some((start) => token?.startsWith(start))) {
    return 'staff'
  }
  return (token ?? sources.anonymousId.read(headers)) ? 'customer' : undefined
}

/** The route in every version that has it, oldest first. */
function namesakes({ method, address }: Asked, { routes }: Offer): ApiRoute[] {
  const wanted = method === 'HEAD' ? 'GET' : method
  return routes
    .filter((route) => route.method === wanted && route.pattern.test(address.path))
    .sort((a, b) => a.version - b.version)
}

/**
 * `/tickets` is the customers' in v1 and the staff's in v2, so these are no versions of one route.
 * A caller without credentials stays on the side that had the path first.
 */
function newestOnOwnSide(asked: Asked, offer: Offer, upTo = Infinity): ApiRoute | undefined {
  const all = namesakes(asked, offer)
  const side = sideOfCaller(asked) ?? all[0]?.side
  return all.findLast((route) => route.side === side && route.version <= upTo)
}

function fallbackFrom(version: number, asked: Asked, offer: Offer): ApiRoute | undefined {
  const { routes, settings } = offer
  const route = settings.fallback.length > 0 ? newestOnOwnSide(asked, offer, version) : undefined
  if (!route) return undefined
  const group = groupOf(asked.address.path)
  const isOtherSides = routes.some(
    (other) => other.version === version && other.group === group && other.side !== route.side,
  )
  const isWanted = ['all', route.side, group].some((name) => settings.fallback.includes(name))
  return isWanted && !isOtherSides ? route : undefined
}

/** The version that answers, or why none does. One that lacks the route answers with a 404. */
export function chooseVersion(asked: Asked, offer: Offer): number | Refusal {
  const { byDefault } = offer.settings
  const stated = wishesOf(asked, offer.settings)
  return negotiate<number | Refusal>({
    wishes: stated.length > 0 ? stated : [byDefault],
    grant(wish) {
      const version = parseVersion(wish)
      if (version === undefined) return undefined
      const fallback = fallbackFrom(version, asked, offer)
      return fallback?.version ?? (apiVersions.includes(version) ? version : undefined)
    },
    otherwise() {
      const supported = apiVersions.join(', ')
      const version = stated[0]?.slice(0, ECHO_LIMIT)
      if (version) return refusal('unsupported-api-version', { params: { version, supported } })
      if (byDefault === 'reject') return refusal('api-version-required', { params: { supported } })
      return newestOnOwnSide(asked, offer)?.version ?? refusal('no-such-route')
    },
  })
}
