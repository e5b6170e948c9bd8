import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createBirpc } from 'birpc'
import type { TokenProtection } from '#shared/accounts/bridge'
import { answerOf, valueOf } from '#shared/problems/answer'
import { SECOND } from '#shared/time/clock'
import { openCore, type Core } from '../core/core'
import type { CoreThreadApi, HostThreadApi } from './core-protocol'
import { createEmbeddedServers } from './embedded-servers'
import { overPort, requireParentPort } from './port'

const inboxes = new Map<number, (message: string) => void>()
const farewells = new Map<number, () => void>()
let core: Core | undefined
let embedded: ReturnType<typeof createEmbeddedServers> | undefined

async function open(dataDirectory: string, protection: TokenProtection): Promise<void> {
  embedded = createEmbeddedServers(dataDirectory)
  const keychain = { protection, seal: main.seal, unseal: main.unseal }
  const host = { keychain, embedded: embedded.servers, report: console.error }
  core = openCore({ directory: join(dataDirectory, 'console'), host, clock: Date.now })
  // Two of the three ways in need the server's code, which can load while the user chooses.
  const { account } = valueOf((await core.api.query('account.state', null)).answer)
  if (!account) embedded.warmUp()
}

const api: CoreThreadApi = {
  open: (...args) => answerOf(() => open(...args), console.error),
  connect(renderer) {
    const stop = core?.serve({
      send: (message) => void main.toRenderer.asEvent(renderer, message),
      onMessage: (listener) => inboxes.set(renderer, listener),
    })
    if (stop) farewells.set(renderer, stop)
  },
  fromRenderer: (renderer, message) => inboxes.get(renderer)?.(message),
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
