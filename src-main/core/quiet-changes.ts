import type { Topic } from '#shared/bridge/contract'
import { SECOND } from '#shared/time/clock'
import type { Touch } from './changes'

const QUIET_TIME = SECOND

/**
 * A download changes rows a hundred times a second, and the screen would ask for everything again
 * each time. What is touched during `quietly` is told of later, and together.
 */
export function createQuietChanges(tell: Touch) {
  const held = new Set<Topic>()
  let isQuiet = false
  let timer: NodeJS.Timeout | undefined

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    if (held.size > 0) tell(...held)
    held.clear()
  }

  const touch: Touch = (...topics) => {
    if (isQuiet) {
      for (const topic of topics) held.add(topic)
      timer ??= setTimeout(flush, QUIET_TIME)
    } else {
      for (const topic of topics) held.delete(topic)
      tell(...topics)
    }
  }

  function quietly(work: () => void): void {
    isQuiet = true
    try {
      work()
    } finally {
      isQuiet = false
    }
  }

  return { touch, quietly, flush }
}

export type QuietChanges = ReturnType<typeof createQuietChanges>
