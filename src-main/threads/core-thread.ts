import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createBirpc } from 'birpc'
import { isOnThisComputer } from '#shared/accounts/server-address'
import type { Announcement } from '#shared/desktop/news'
import { gathering } from '#shared/functions/gathering'
import { answerOf, valueOf } from '#shared/problems/answer'
import { SECOND } from '#shared/time/clock'
import { openCore, type Core } from '../core/core'
import { atEndOfTask } from '../core/end-of-task'
import type { CoreThreadApi, CoreThreadSetting, HostThreadApi } from './core-protocol'
import { createEmbeddedServers } from './embedded-servers'
import { fetchThrough } from './http-relay'
import { overPort, requireParentPort } from './port'

const inboxes = new Map<number, (message: string) => void>()
const farewells = new Map<number, () => void>()
let core: Core | undefined
let embedded: ReturnType<typeof createEmbeddedServers> | undefined

/** Node's own `fetch` knows nothing of the system's proxy. This thread runs only the core. */
function relayRequests(): void {
  const direct = globalThis.fetch
  globalThis.fetch = (input, init) => {
    const url = input instanceof Request ? input.url : String(input)
    if (isOnThisComputer(url)) return direct(input, init)
    return fetchThrough(main, input instanceof Request && !init ? input : new Request(input, init))
  }
}

const announce = (announcement: Announcement) => void main.announce.asEvent(announcement)

async function open({ dataDirectory, protection, isDesktop }: CoreThreadSetting): Promise<void> {
  if (isDesktop) relayRequests()
  embedded = createEmbeddedServers(dataDirectory)
  const keychain = { protection, seal: main.seal, unseal: main.unseal }
  const host = {
    keychain,
    embedded: embedded.servers,
    report: console.error,
    ...(isDesktop && { announce }),
  }
  core = openCore({ directory: join(dataDirectory, 'console'), host, clock: Date.now })
  // Two of the three ways in need the server's code, which can load while the user chooses.
  const { account } = valueOf((await core.api.query('account.state', null)).answer)
  if (!account) embedded.warmUp()
}

const api: CoreThreadApi = {
  open: (setting) => answerOf(() => open(setting), console.error),
  connect(renderer) {
    const stop = core?.serve({
      // Calls that came together are answered together, so that the window draws once.
      send: gathering((messages) => void main.toRenderer.asEvent(renderer, messages), atEndOfTask),
      onMessage: (listener) => inboxes.set(renderer, listener),
    })
    if (stop) farewells.set(renderer, stop)
  },
  fromRenderer(renderer, messages) {
    for (const message of messages) inboxes.get(renderer)?.(message)
  },
  disconnect(renderer) {
    farewells.get(renderer)?.()
    farewells.delete(renderer)
    inboxes.delete(renderer)
  },
  async wake() {
    await core?.api.command('sync.now', null)
  },
  async close() {
    inboxes.clear()
    // A reply in its last seconds should not wait for the next start. If this fails, it does.
    await Promise.race([core?.api.command('outbox.sendDelayed', null), setTimeout(2 * SECOND)])
    core?.close()
    await embedded?.stop()
  },
}

const main = createBirpc<HostThreadApi, CoreThreadApi>(api, overPort(requireParentPort()))
