import { AsyncLocalStorage } from 'node:async_hooks'
import type { FastifyReply, FastifyRequest } from 'fastify'
import ipaddr from 'ipaddr.js'
import { z } from 'zod'
import { isSecretName, REDACTED, withoutSecrets } from '#shared/diagnostics/secrets'
import { storable } from '#shared/text/fields'

/** Where a request came from and what it asked for. It holds no credential. */
export interface Origin {
  readonly requestId: string
  readonly address: string
  readonly userAgent: string | null
  readonly method: string
  /** The pattern, such as `/api/v2/tickets/:id`. Null if no route matched. */
  readonly route: string | null
  /** The path and the query. */
  readonly url: string
}

const LONGEST = { address: 64, userAgent: 500, url: 2000 }

const inHand = new AsyncLocalStorage<Origin>()
const pathParameters = z.record(z.string(), z.string()).catch({})

/** A server that listens on IPv6 sees an IPv4 client as `::ffff:a.b.c.d`. */
function plainAddress(address = ''): string {
  if (ipaddr.isValid(address)) return ipaddr.process(address).toString()
  return address.slice(0, LONGEST.address)
}

function urlWithoutSecrets({ url, params }: FastifyRequest): string {
  const withoutPathSecrets = Object.entries(pathParameters.parse(params))
    .filter(([name, value]) => isSecretName(name) && value)
    .reduce((text, [, value]) => text.replaceAll(value, REDACTED), url)
  return withoutSecrets(withoutPathSecrets)
}

export function originOf(request: FastifyRequest): Origin {
  const userAgent = request.headers['user-agent']
  return {
    requestId: request.id,
    address: plainAddress(request.ip),
    userAgent: userAgent ? storable(userAgent.slice(0, LONGEST.userAgent)) : null,
    method: request.method,
    route: request.routeOptions.url ?? null,
    url: storable(urlWithoutSecrets(request).slice(0, LONGEST.url)),
  }
}

/** As the first `onRequest` hook, it gives all that follows from a request that request's origin. */
export function rememberOrigin(request: FastifyRequest, _reply: FastifyReply, next: () => void) {
  inHand.run(originOf(request), next)
}

/** Null in a job and on the command line. */
export function currentOrigin(): Origin | null {
  return inHand.getStore() ?? null
}
