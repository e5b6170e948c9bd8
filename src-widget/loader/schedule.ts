import type { Options } from './options'

const SHORTEST = 5000
/** A timer that is any longer fires at once. */
const LONGEST = 2 ** 31 - 1

const numberOr = (usual: number, given?: number) => (given && given > 0 ? given : usual)

function pollDelay({ pollInterval, pollIntervalHidden }: Options, isHidden: boolean): number {
  const hidden = isHidden ? numberOr(300_000, pollIntervalHidden) : 0
  return Math.min(LONGEST, Math.max(SHORTEST, numberOr(60_000, pollInterval), hidden))
}

/** Polls in the rhythm that the options ask for. The result polls at once, and starts it. */
export function createSchedule(options: Options, poll: () => void): () => void {
  let timer: number | undefined
  let polledAt = 0

  function plan() {
    clearTimeout(timer)
    const delay = pollDelay(options, document.hidden)
    timer = setTimeout(pollNow, Math.min(delay, polledAt + delay - Date.now()))
  }

  function pollNow() {
    polledAt = Date.now()
    plan()
    poll()
  }

  document.addEventListener('visibilitychange', () => {
    if (polledAt) plan()
  })
  return pollNow
}
