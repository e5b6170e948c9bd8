import type { ServerResponse } from 'node:http'
import { HEARTBEAT_INTERVAL } from '#shared/sync/protocol'
import type { Store } from '../database/store'

const PULL_NOW = 'event: pull\ndata:\n\n'
const HEARTBEAT = ':\n\n'

interface Listener {
  readonly companyId: string
  /** Rejects once the console may no longer listen. */
  readonly readmit: () => Promise<unknown>
}

/** Server-sent events that carry no data, and only tell a company's consoles to pull. */
export function createWakeUps(store: Store) {
  const listeners = new Map<ServerResponse, Listener>()
  const beingWoken = new Set<ServerResponse>()
  let closed = false

  function send(response: ServerResponse, text: string): void {
    // A console that is not reading has a wake-up waiting already.
    if (listeners.has(response) && !response.writableNeedDrain) response.write(text)
  }

  /** A revoked device is not even told that something happened. Its next pull learns why. */
  async function wake(response: ServerResponse, { readmit }: Listener): Promise<void> {
    beingWoken.add(response)
    const [{ status }] = await Promise.allSettled([readmit()])
    beingWoken.delete(response)
    if (status === 'fulfilled') send(response, PULL_NOW)
    else if (listeners.delete(response)) response.end()
  }

  const stopListening = store.onChange((companyId) => {
    for (const [response, listener] of listeners) {
      const isConcerned = companyId === null || companyId === listener.companyId
      if (isConcerned && !beingWoken.has(response)) void wake(response, listener)
    }
  })
  const heartbeat = setInterval(() => {
    for (const response of listeners.keys()) send(response, HEARTBEAT)
  }, HEARTBEAT_INTERVAL)

  return {
    attach(response: ServerResponse, listener: Listener): void {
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
      listeners.set(response, listener)
      response.once('close', () => listeners.delete(response))
    },
    close(): void {
      closed = true
      stopListening()
      clearInterval(heartbeat)
      for (const response of listeners.keys()) response.end()
      listeners.clear()
    },
  }
}
