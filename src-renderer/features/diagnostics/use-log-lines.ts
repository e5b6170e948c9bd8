import { watchThrottled } from '@vueuse/core'
import { computed, onScopeDispose, reactive, shallowRef } from 'vue'
import type { LogEntry, LogPage, LogQuery } from '#shared/diagnostics/logs'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'

type Wanted = Omit<LogQuery, 'before'> & { readonly name: string }

const ENOUGH_LINES = 100
const TYPING_PAUSE = 200

/** The matching lines of one file, the newest first, read for as long as too few have been found. */
export function useLogLines(wanted: () => Wanted | undefined) {
  const core = useCore()
  const entries = shallowRef<readonly LogEntry[]>([])
  const lastPage = shallowRef<LogPage>()
  const problems = shallowRef<readonly Problem[]>([])
  const isReading = shallowRef(false)
  let latest = 0

  function stop(): void {
    latest++
    isReading.value = false
  }

  /** What is shown stays until the first page that replaces it is there. */
  async function read(known: readonly LogEntry[], start?: number | null): Promise<void> {
    stop()
    const [turn, query] = [latest, wanted()]
    if (!query) return
    isReading.value = true
    let [found, before] = [known, start]
    try {
      while (before !== null && found.length < known.length + ENOUGH_LINES) {
        const page = await core.call('logs.read', { ...query, before })
        if (turn !== latest) return
        entries.value = found = [...found, ...page.entries]
        lastPage.value = page
        problems.value = []
        before = page.next_before
      }
    } catch (error) {
      if (turn !== latest) return
      entries.value = found
      if (before === undefined) lastPage.value = undefined
      problems.value = problemsOf(error)
    }
    isReading.value = false
  }

  const reload = () => read([])
  watchThrottled(() => JSON.stringify(wanted()), reload, {
    immediate: true,
    throttle: TYPING_PAUSE,
  })
  onScopeDispose(stop)

  return reactive({
    entries,
    problems,
    isReading,
    isComplete: computed(() => lastPage.value?.next_before === null),
    shareRead: computed(() => {
      const { bytes, next_before: unread } = lastPage.value ?? {}
      return bytes ? 1 - (unread ?? 0) / bytes : 0
    }),
    reload,
    stop,
    readOlder: () => read(entries.value, lastPage.value?.next_before),
  })
}

export type LogLines = ReturnType<typeof useLogLines>
