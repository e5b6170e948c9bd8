import { shallowRef, watch } from 'vue'
import { bothOptions, type BroadcastOptions } from '#shared/notifications/options'
import { useToasts } from '../../../ui/toasts'

/** Choices that show, and are counted, before the cache has them. */
export function useUnsavedOptions(
  stored: () => unknown,
  save: (options: BroadcastOptions) => Promise<unknown>,
) {
  const toasts = useToasts()
  const unsaved = shallowRef<BroadcastOptions>({})
  let saved: BroadcastOptions | undefined

  // The core answers in order, so whatever arrives after a save includes that save.
  watch(stored, () => {
    if (unsaved.value === saved) unsaved.value = {}
  })

  async function choose(changes: BroadcastOptions): Promise<void> {
    const all = (unsaved.value = bothOptions(unsaved.value, changes))
    if (await toasts.attempt(save(changes))) saved = all
    else unsaved.value = {}
  }

  return { unsaved, choose }
}
