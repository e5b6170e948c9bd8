import { createBirpc } from 'birpc'
import type { Announcement } from '#shared/desktop/news'
import type { Keychain } from '../core/host'
import type { CoreThreadApi, HostThreadApi } from './core-protocol'
import { createHttpRelay, type SendRequest } from './http-relay'
import { overPort, startCoreThread } from './port'

export interface CoreSetting {
  readonly dataDirectory: string
  readonly keychain: Keychain
  readonly desktop?: {
    readonly sendRequest: SendRequest
    readonly announce: (announcement: Announcement) => void
  }
}

const noRelay = () => Promise.reject(new Error('This host makes no requests for the core'))

/** One life of the core's thread. Messages sent before it is ready wait for it, in order. */
export function launchCore(
  { dataDirectory, keychain, desktop }: CoreSetting,
  toRenderer: HostThreadApi['toRenderer'],
  { worker, ended } = startCoreThread(),
) {
  const relay = createHttpRelay(desktop?.sendRequest ?? noRelay)
  const host: HostThreadApi = {
    ...relay.api,
    seal: (token) => keychain.seal(token),
    unseal: (sealed) => keychain.unseal(sealed),
    announce: (announcement) => desktop?.announce(announcement),
    toRenderer,
  }
  const core = createBirpc<CoreThreadApi, HostThreadApi>(host, overPort(worker))
  void ended.then(relay.endAll)
  const { protection } = keychain
  const opening = core.open({ dataDirectory, protection, isDesktop: desktop !== undefined })

  return {
    core,
    ended,
    /** Undefined if the thread ended before it could say. */
    opened: Promise.race([opening, ended.then(() => undefined)]),
    terminate: () => worker.terminate(),
  }
}
