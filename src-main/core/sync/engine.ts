import { problemsOf, Refusal, type Problem } from '#shared/problems/problem'
import type { Connection } from '#shared/sync/bridge'
import type { Clock } from '#shared/time/clock'
import { hasWorkToPush, pullPage, pushBatch, type LocalState } from './exchange'
import type { ServerLink } from './server-link'

export interface EngineParts extends LocalState {
  readonly clock: Clock
  readonly onProgress: () => void
  readonly onBug: (error: unknown) => void
}

function connectionAfter(error: unknown): Connection {
  if (!(error instanceof Refusal)) return 'failing'
  if (error.has('unauthenticated')) return 'expired'
  return error.has('unreachable') ? 'offline' : 'failing'
}

/** Brings the console and the server level, once for each call. The scheduler decides when. */
export function createEngine(parts: EngineParts) {
  const { cache, outbox, replica, clock, onProgress, onBug } = parts
  let state: { connection: Connection; problem: Problem | null } = {
    connection: 'connecting',
    problem: null,
  }

  function enter(connection: Connection, problem: Problem | null = null): void {
    state = { connection, problem }
    onProgress()
  }

  async function exchange(link: ServerLink): Promise<void> {
    let more: boolean
    do {
      // Until the server has answered, nothing is pushed. So a change made offline can still be
      // taken back, and a restore is noticed before anything is sent to the restored server.
      if (state.connection === 'online') await pushBatch(link, parts)
      more = await pullPage(link, parts)
      enter('online')
    } while (more || hasWorkToPush(parts))
    cache.lastSyncedAt.set(clock())
    outbox.forgetOld()
  }

  async function attempt(link: ServerLink, signal: AbortSignal): Promise<void> {
    try {
      await exchange(link)
    } catch (error) {
      if (signal.aborted) return
      enter(connectionAfter(error), problemsOf(error)[0])
      if (!(error instanceof Refusal)) throw error
      if (error.has('no-membership')) replica.dropEverything()
    }
  }

  return {
    state: () => state,
    enter,
    /** Never rejects, since every later round is chained to this one. */
    sync: (link: ServerLink, signal: AbortSignal) => attempt(link, signal).catch(onBug),
  }
}

export type Engine = ReturnType<typeof createEngine>
