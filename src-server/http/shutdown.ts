import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { SECOND } from '#shared/time/clock'
import type { Api } from './access'

/** A request that is cut off after this long is one that its console will simply repeat. */
const GRACE = 10 * SECOND

/**
 * Node stops only when every connection has gone, and ends only those between two requests. Left
 * to it are the ones that are busy, which would then be kept alive, and the ones that never asked
 * for anything, which `fetch` opens after an abort.
 */
export function hangUpWhenClosing(api: Api): void {
  const { server } = api
  const unused = new Set<Socket>()
  let closing = false

  server.on('connection', (socket: Socket) => {
    unused.add(socket)
    socket.once('close', () => unused.delete(socket))
  })
  server.on('request', ({ socket }: IncomingMessage) => unused.delete(socket))

  api.addHook('preClose', (done) => {
    closing = true
    for (const socket of unused) socket.destroy()
    setTimeout(() => server.closeAllConnections(), GRACE).unref()
    done()
  })
  api.addHook('onSend', (_request, reply, payload, done) => {
    if (closing) reply.header('connection', 'close')
    done(null, payload)
  })
}
