import type { Topic } from '#shared/bridge/contract'

type ChangeListener = (topics: readonly Topic[]) => void

/** In milliseconds. Work that takes longer should show what it has changed so far. */
const LONGEST_HOLD = 250

/** Tells the window's queries what has changed in the core. */
export function createChangeFeed(afterPaint: (work: () => void) => void) {
  const listeners = new Set<ChangeListener>()
  const untold = new Set<Topic>()
  const holds = new Set<Promise<unknown>>()

  function flush(): void {
    const topics = [...untold]
    untold.clear()
    if (topics.length > 0) for (const tell of listeners) tell(topics)
  }

  function announce(topics: readonly Topic[]): void {
    for (const topic of topics) untold.add(topic)
    // A lock or a sign-out never waits.
    if (holds.size === 0 || topics.includes('account')) flush()
  }

  /** For work that leads away from what it changes, which is drawn only after where it leads. */
  function holdDuring<Result>(work: Promise<Result>): Promise<Result> {
    function release(): void {
      clearTimeout(timer)
      if (holds.delete(work) && holds.size === 0) flush()
    }
    const timer = setTimeout(release, LONGEST_HOLD)
    holds.add(work)
    return work.finally(() => afterPaint(release))
  }

  function listen(listener: ChangeListener): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return { announce, holdDuring, listen }
}
