import type { ServerResponse } from 'node:http'
import { HEARTBEAT_INTERVAL } from '#shared/sync/protocol'
import type { Caller } from '../accounts/caller'
import type { Store } from '../database/store'
import type { PresenceSource } from '../presence/serve-presence'

const PULL_NOW = 'event: pull\ndata:\n\n'
const HEARTBEAT = ':\n\n'

interface Listener {
  readonly companyId: string
  /** Rejects once the console may no longer listen. */
  readonly readmit: () => Promise<Caller>
}

type News = 'pull' | 'presence'

/** Server-sent events that tell a company's consoles to pull, and who is on which ticket. */
export function createWakeUps(store: Store, presence: PresenceSource) {
  const listeners = new Map<ServerResponse, Listener>()
  const beingWoken = new Map<ServerResponse, Set<News>>()
  /** What each console last heard of presence, so that it is told only of changes. */
  const toldPresence = new WeakMap<ServerResponse, string>()
  let closed = false

  function send(response: ServerResponse, text: string): void {
    if (!listeners.has(response)) return
    if (!response.writableNeedDrain) response.write(text)
    // A console that is not reading starts afresh, rather than miss something or fill our memory.
    else if (listeners.delete(response)) response.destroy()
  }

  function tellPresence(response: ServerResponse, { user, permissions, company }: Caller): void {
    const maySee = user !== null && permissions.includes('tickets.view')
    const data = JSON.stringify(maySee ? presence.read(company.id) : [])
    if (data === (toldPresence.get(response) ?? '[]')) return
    toldPresence.set(response, data)
    send(response, `event: presence\ndata: ${data}\n\n`)
  }

  /** A revoked device is not even told that something happened. Its next pull learns why. */
  async function wake(response: ServerResponse, { readmit }: Listener, first: News): Promise<void> {
    const news = new Set([first])
    beingWoken.set(response, news)
    const [admission] = await Promise.allSettled([readmit()])
    beingWoken.delete(response)
    if (admission.status === 'rejected') {
      if (listeners.delete(response)) response.end()
      return
    }
    if (news.has('pull')) send(response, PULL_NOW)
    // After a pull as well, since the change may have been to this member's permissions.
    tellPresence(response, admission.value)
  }

  function spread(news: News, companyId: string | null): void {
    for (const [response, listener] of listeners) {
      if (companyId !== null && companyId !== listener.companyId) continue
      const gathered = beingWoken.get(response)
      if (gathered) gathered.add(news)
      else void wake(response, listener, news)
    }
  }

  const stopListening = store.onChange((companyId) => spread('pull', companyId))
  presence.onChange((companyId) => spread('presence', companyId))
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
      if (presence.read(listener.companyId).length > 0) void wake(response, listener, 'presence')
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
