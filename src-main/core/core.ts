import { createBirpc } from 'birpc'
import { overChannel, type Channel } from '#shared/bridge/channel'
import type { CoreApi, RendererApi } from '#shared/bridge/contract'
import type { Clock } from '#shared/time/clock'
import { createSession } from './accounts/session'
import { createChanges } from './changes'
import { createDispatcher } from './dispatch'
import type { Host } from './host'
import { createLock } from './lock/lock'
import { openProfile } from './profile'
import { isDamage } from './storage/database'

export interface CoreOptions {
  readonly directory: string
  readonly host: Host
  readonly clock: Clock
  readonly autoSync?: boolean
}

/** The console without a screen. */
export function openCore({ directory, host, clock, autoSync = true }: CoreOptions) {
  const profile = openProfile(directory)
  const { touch, listen } = createChanges()
  const session = createSession({ directory, profile, host, clock, touch, onBug, autoSync })
  const lock = createLock({ session, profile, clock, touch })
  const api = createDispatcher({ session, profile, lock, host, touch }, onBug)
  let rebuild: NodeJS.Immediate | undefined

  function onBug(error: unknown): void {
    host.report(error)
    // Only once: if the damage is elsewhere, rebuilding again would only loop.
    if (isDamage(error)) rebuild ??= setImmediate(() => session.rebuildCache())
  }

  return {
    api,
    /** Serves one renderer. Returns the way to stop. */
    serve(channel: Channel): () => void {
      const renderer = createBirpc<RendererApi, CoreApi>(api, {
        ...overChannel(channel),
        // A message that is no call would otherwise be an unhandled rejection, and end the thread.
        on(receive: (message: string) => unknown) {
          channel.onMessage((message) => void Promise.resolve(receive(message)).catch(onBug))
        },
      })
      return listen((topics) => void renderer.changed.asEvent(topics))
    },
    close(): void {
      clearImmediate(rebuild)
      lock.close()
      session.close()
      profile.close()
    },
  }
}

export type Core = ReturnType<typeof openCore>
