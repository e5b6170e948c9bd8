import type { ServerResponse } from 'node:http'
import { HEARTBEAT_INTERVAL } from '#shared/sync/protocol'
import type { Store } from '../database/store'

const PULL_NOW = 'event: pull\ndata:\n\n'
const HEARTBEAT = ':\n\n'

/** Server-sent events that carry no data, and only tell a company's consoles to pull. */
export function createWakeUps(store: Store) {
  const companyOf = new Map<ServerResponse, string>()
  let closed = false

  function send(text: string, companyId: string | null): void {
    for (const [response, id] of companyOf) {
      // A console that is not reading has a wake-up waiting already.
      if ((companyId ?? id) === id && !response.writableNeedDrain) response.write(text)
    }
  }

  const stopListening = store.onChange((companyId) => {
    send(PULL_NOW, companyId)
  })
  const heartbeat = setInterval(send, HEARTBEAT_INTERVAL, HEARTBEAT, null)

  return {
    attach(companyId: string, response: ServerResponse): void {
      response.writeHead(200, {
        'content-type': 'text/event-stream',
        'cache-control': 'no-store',
        'x-accel-buffering': 'no',
        connection: 'close',
      })
      // Covers whatever happened between the console's last pull and this moment.
      response.write(PULL_NOW)
      // The server may have begun to stop, or the console gone, while its token was checked.
      if (closed || response.destroyed) {
        response.end()
        return
      }
      companyOf.set(response, companyId)
      response.once('close', () => companyOf.delete(response))
    },
    close(): void {
      closed = true
      stopListening()
      clearInterval(heartbeat)
      for (const response of companyOf.keys()) response.end()
      companyOf.clear()
    },
  }
}
