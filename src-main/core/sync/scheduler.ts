import { backoffDelay } from '#shared/time/backoff'
import { MINUTE, SECOND } from '#shared/time/clock'
import type { Engine } from './engine'
import { linkTo, type Access } from './server-link'
import { listenForWakeUps } from './wake-ups'

/** Backs up the event stream, which a proxy may swallow. */
const POLL_INTERVAL = 30 * SECOND
const RETRY = { first: SECOND, longest: 15 * SECOND }
/** How often to look whether a server that we cannot talk to has been replaced. */
const RECHECK_INTERVAL = 5 * MINUTE

/** Syncs on request, on a wake-up and on a timer, one round at a time, until it is stopped. */
export function startScheduler(
  engine: Engine,
  access: Access,
  automatic: boolean,
  onPresence: (data: string | null) => void,
) {
  const controller = new AbortController()
  const { signal } = controller
  const link = linkTo(access, signal)
  let latestRound = Promise.resolve()
  let isRoundWaiting = false
  let isListening = false
  let failures = 0
  let silentStreams = 0
  let timer: NodeJS.Timeout | undefined

  function syncIn(delay: number): void {
    clearTimeout(timer)
    if (!signal.aborted) timer = setTimeout(() => void sync(), Math.min(delay, engine.pushIn()))
  }

  function onWakeUp(): void {
    silentStreams = 0
    if (engine.state().connection !== 'incompatible') void sync()
  }

  async function listen(): Promise<void> {
    silentStreams++
    isListening = true
    // How it ended does not matter: the next round finds out whether the server is there.
    await Promise.allSettled([listenForWakeUps(link, onWakeUp, onPresence)])
    if (!signal.aborted) onPresence(null)
    isListening = false
    syncIn(backoffDelay(silentStreams, RETRY, Math.random()))
  }

  function planNextRound(): void {
    const { connection } = engine.state()
    failures = connection === 'online' ? 0 : failures + 1
    if (connection === 'expired' || signal.aborted) return
    if (connection === 'incompatible') syncIn(RECHECK_INTERVAL)
    else syncIn(failures === 0 ? POLL_INTERVAL : backoffDelay(failures, RETRY, Math.random()))
    if (failures === 0 && !isListening) void listen()
  }

  /** Settles when a round that began after the call has ended. */
  function sync(): Promise<void> {
    if (isRoundWaiting) return latestRound
    isRoundWaiting = true
    latestRound = latestRound.then(async () => {
      isRoundWaiting = false
      if (signal.aborted) return
      await engine.sync(link, signal)
      if (automatic) planNextRound()
    })
    return latestRound
  }

  engine.enter('connecting')
  if (automatic) void sync()

  return {
    sync,
    stop(): void {
      controller.abort()
      clearTimeout(timer)
    },
  }
}

export type Scheduler = ReturnType<typeof startScheduler>
