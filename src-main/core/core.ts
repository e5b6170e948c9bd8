import { createBirpc } from 'birpc'
import { overChannel, type Channel } from '#shared/bridge/channel'
import type { CoreApi, RendererApi } from '#shared/bridge/contract'
import { MINUTE, type Clock } from '#shared/time/clock'
import { createSession } from './accounts/session'
import { createChanges } from './changes'
import { createAnnouncer } from './desktop/announcer'
import { createDispatcher } from './dispatch'
import type { Host } from './host'
import { createLock } from './lock/lock'
import { openProfile } from './profile'
import { isDamage } from './storage/database'
import type { Workspace } from './workspace'

/** If the damage is in another file, or comes back at once, checking again would only loop. */
const BETWEEN_CHECKS = 10 * MINUTE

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
  const session = createSession({
    directory,
    profile,
    host,
    clock,
    touch,
    onBug,
    onRound,
    autoSync,
  })
  const lock = createLock({ session, profile, clock, touch })
  const context = { session, profile, lock, host, touch, links: { incoming: null } }
  const api = createDispatcher(context, onBug)
  const announcer = createAnnouncer(context)
  let rebuild: NodeJS.Immediate | undefined
  let checkedAt = -Infinity

  function onRound(workspace: Workspace): void {
    announcer.afterRound(workspace)
  }

  function onBug(error: unknown): void {
    host.report(error)
    if (!isDamage(error) || clock() - checkedAt < BETWEEN_CHECKS) return
    checkedAt = clock()
    rebuild = setImmediate(() => session.replaceDamagedCaches())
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
      announcer.close()
      lock.close()
      session.close()
      profile.close()
    },
  }
}

export type Core = ReturnType<typeof openCore>
