import type { Topic } from '#shared/bridge/contract'
import { atEndOfTask } from './end-of-task'

type Listener = (topics: readonly Topic[]) => void
export type Touch = (...topics: Topic[]) => void

/** Gathers what changed, and tells of it once the work in hand, and so its commit, is done. */
export function createChanges() {
  const listeners = new Set<Listener>()
  const touched = new Set<Topic>()

  function flush(): void {
    const topics = [...touched]
    touched.clear()
    for (const listener of listeners) listener(topics)
  }

  const touch: Touch = (...topics) => {
    if (touched.size === 0) atEndOfTask(flush)
    for (const topic of topics) touched.add(topic)
  }

  function listen(listener: Listener): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return { touch, listen }
}
