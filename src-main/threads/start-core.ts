import { createBirpc } from 'birpc'
import { Refusal } from '#shared/problems/problem'
import type { Keychain } from '../core/host'
import type { CoreThreadApi, HostThreadApi } from './core-protocol'
import { overPort, startThread } from './port'

export interface RendererConnection {
  receive(message: string): void
  close(): void
}

interface CoreSetting {
  readonly dataDirectory: string
  readonly keychain: Keychain
  /** Nothing can be saved from then on, so the host must not carry on as if it could. */
  readonly onCrash: (error: unknown) => void
}

/** Runs the core in a worker thread. A host only passes messages between it and its renderers. */
export async function startCore({ dataDirectory, keychain, onCrash }: CoreSetting) {
  const senders = new Map<number, (message: string) => void>()
  const worker = startThread('core-thread').on('error', onCrash)
  const hostApi: HostThreadApi = {
    seal: (token) => keychain.seal(token),
    unseal: (sealed) => keychain.unseal(sealed),
    toRenderer: (renderer, message) => senders.get(renderer)?.(message),
  }
  const core = createBirpc<CoreThreadApi, HostThreadApi>(hostApi, overPort(worker))
  let lastRenderer = 0

  const opened = await core.open(dataDirectory, keychain.protection)
  if (!opened.ok) {
    await worker.terminate()
    throw new Refusal(opened.problems)
  }

  return {
    connect(send: (message: string) => void): RendererConnection {
      const renderer = ++lastRenderer
      senders.set(renderer, send)
      void core.connect.asEvent(renderer)
      return {
        receive: (message) => void core.fromRenderer.asEvent(renderer, message),
        close() {
          senders.delete(renderer)
          void core.disconnect.asEvent(renderer)
        },
      }
    },
    wake: () => void core.wake.asEvent(),
    /** Messages are handled in order, so a draft that was on its way is saved first. */
    async stop(): Promise<void> {
      await core.close()
      await worker.terminate()
    },
  }
}

export type RunningCore = Awaited<ReturnType<typeof startCore>>
