import { blocks } from '#shared/accounts/block'
import { problemsOf, Refusal, type Problem } from '#shared/problems/problem'
import type { Connection } from '#shared/sync/bridge'
import { nextBatchIn } from './batch'
import { pullPage, pushBatch, type LocalState } from './exchange'
import { readingAhead } from './read-ahead'
import type { ServerLink } from './server-link'

export interface EngineParts extends LocalState {
  readonly onProgress: () => void
  /** Runs when a round has ended, well or badly, unless it was stopped. */
  readonly afterRound: () => Promise<void>
  readonly onBug: (error: unknown) => void
}

/** A company's own blocks are lifted by paying or asking, so its cache stays through them. */
const SHUT_OUT = ['no-membership', 'user-blocked', 'user-deleted'] as const

function connectionAfter(error: unknown): Connection {
  if (!(error instanceof Refusal)) return 'failing'
  if (error.has('unauthenticated')) return 'expired'
  if (blocks.some((block) => error.has(block))) return 'blocked'
  if (error.has('console-outdated') || error.has('server-outdated')) return 'incompatible'
  return error.has('unreachable') ? 'offline' : 'failing'
}

/** Brings the console and the server level, once for each call. The scheduler decides when. */
export function createEngine(parts: EngineParts) {
  const { cache, outbox, replica, uploads, clock, changes, onProgress, afterRound, onBug } = parts
  let state: { connection: Connection; problem: Problem | null } = {
    connection: 'connecting',
    problem: null,
  }

  function enter(connection: Connection, problem: Problem | null = null): void {
    state = { connection, problem }
    onProgress()
  }

  const pushIn = () =>
    state.connection === 'online'
      ? nextBatchIn(uploads.clearToPush(outbox.entries()), clock())
      : Infinity

  async function exchange(link: ServerLink): Promise<void> {
    let more: boolean
    do {
      // Until the server has answered, nothing is pushed. So a change made offline can still be
      // taken back, and a restore is noticed before anything is sent to the restored server.
      if (state.connection === 'online') await pushBatch(link, parts)
      more = await pullPage(link, parts)
      if (more && state.connection === 'online') changes.quietly(onProgress)
      else enter('online')
    } while (more || pushIn() === 0)
    cache.lastSyncedAt.set(clock())
    outbox.forgetOld()
  }

  async function attempt(link: ServerLink, signal: AbortSignal): Promise<void> {
    try {
      await exchange(readingAhead(link))
    } catch (error) {
      if (signal.aborted) return
      enter(connectionAfter(error), problemsOf(error)[0])
      if (!(error instanceof Refusal)) throw error
      if (SHUT_OUT.some((code) => error.has(code))) replica.dropEverything()
    }
    if (!signal.aborted) await afterRound()
  }

  return {
    state: () => state,
    enter,
    /** How long until a round would push something. */
    pushIn,
    /** Never rejects, since every later round is chained to this one. */
    sync: (link: ServerLink, signal: AbortSignal) => attempt(link, signal).catch(onBug),
  }
}

export type Engine = ReturnType<typeof createEngine>
