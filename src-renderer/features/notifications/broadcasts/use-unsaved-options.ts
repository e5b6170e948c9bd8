import { reactive, shallowRef, watch } from 'vue'
import type { BroadcastOptions } from '#shared/notifications/draft-mutations'
import { problemsOf, type Problem } from '#shared/problems/problem'

/**
 * Choices that show before the cache has them. Refused ones stay on screen with the reason, and
 * go out again with the next, so that an end before the start can be mended from either side.
 */
export function useUnsavedOptions(
  stored: () => unknown,
  save: (options: BroadcastOptions) => Promise<unknown>,
) {
  const unsaved = shallowRef<BroadcastOptions>({})
  const problems = shallowRef<readonly Problem[]>([])
  let saved: BroadcastOptions | undefined

  // The core answers in order, so whatever arrives after a save includes that save.
  watch(stored, () => {
    if (unsaved.value === saved) unsaved.value = {}
  })

  async function choose(changes: BroadcastOptions): Promise<void> {
    const audience = { ...unsaved.value.audience, ...changes.audience }
    const options = (unsaved.value = { ...unsaved.value, ...changes, audience })
    try {
      await save(options)
      saved = options
      problems.value = []
    } catch (error) {
      problems.value = problemsOf(error)
    }
  }

  return reactive({ unsaved, problems, choose })
}
