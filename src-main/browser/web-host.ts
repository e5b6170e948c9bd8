import cookie from '@fastify/cookie'
import serveStatic from '@fastify/static'
import websocket from '@fastify/websocket'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import { z } from 'zod'
import { BRIDGE_PATH } from '#shared/bridge/channel'
import { contentPolicy } from '#shared/bridge/content-policy'
import type { Translate } from '#shared/i18n/catalog'
import type { RunningCore } from '../threads/start-core'
import { createAdmission } from './admission'

interface WebHostOptions {
  readonly core: Pick<RunningCore, 'connect'>
  readonly rendererDirectory: string
  readonly t: Translate
  readonly onNewLink: (link: string) => void
}

const linkQuery = z.object({ token: z.string() })

/** Serves the renderer and its bridge on loopback, to the browser that had the printed link. */
export async function startWebHost({ core, rendererDirectory, t, onNewLink }: WebHostOptions) {
  const app = Fastify({ forceCloseConnections: true })
  const admission = createAdmission()
  let address = new URL('http://127.0.0.1')
  const link = () => `${address.origin}/?token=${admission.linkToken()}`
  // Browsers share cookies between ports, so each console needs a name of its own.
  const cookieName = () => `deskhand-${address.port}`

  /** A foreign Host is a rebound DNS name; a foreign Origin is another site's page. */
  function isFromOwnPage({ headers, ws }: FastifyRequest): boolean {
    const origin = headers.origin ?? (ws ? undefined : address.origin)
    return headers.host === address.host && origin === address.origin
  }

  async function admit(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    reply.headers({
      'content-security-policy': contentPolicy(`ws://${address.host}`),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    })
    if (!isFromOwnPage(request)) return reply.code(403).send()
    const token = linkQuery.safeParse(request.query).data?.token
    const granted = token === undefined ? undefined : admission.redeem(token)
    if (granted) {
      // Lax, so that the cookie survives the redirect when the link is clicked on another site.
      reply.setCookie(cookieName(), granted, { httpOnly: true, sameSite: 'lax', path: '/' })
      onNewLink(link())
    } else if (!admission.knows(request.cookies[cookieName()])) {
      return reply.code(401).send(t('cli.console.linkUsed'))
    }
    return token === undefined ? undefined : reply.redirect('/')
  }

  await app.register(cookie)
  await app.register(websocket)
  app.addHook('onRequest', admit)
  await app.register(serveStatic, { root: rendererDirectory })
  app.get(BRIDGE_PATH, { websocket: true }, (socket) => {
    const connection = core.connect((message) => socket.send(message))
    socket.on('message', (data: Buffer) => connection.receive(data.toString()))
    socket.once('close', () => connection.close())
  })

  address = new URL(await app.listen({ host: '127.0.0.1', port: 0 }))
  return { link: link(), close: () => app.close() }
}
