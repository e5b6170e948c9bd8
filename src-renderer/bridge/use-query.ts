import { useTimeoutFn } from '@vueuse/core'
import { onScopeDispose, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import type { QueryInputs, QueryName, QueryResults, Topic } from '#shared/bridge/contract'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from './core'
import { keepUnchanged } from './keep-unchanged'

interface Options {
  /** For a costly query that is in no hurry: how long after a change it runs again. */
  readonly lag?: number
}

/**
 * A live query: it runs again when its arguments change, or something that it reads. One call is
 * in flight at a time, so a late answer cannot replace a newer one and a burst costs two calls.
 * The last result stays until the next is there, which is why local data needs no spinner.
 */
export function useQuery<Name extends QueryName>(
  name: Name,
  args: MaybeRefOrGetter<QueryInputs[Name]>,
  { lag }: Options = {},
) {
  const core = useCore()
  const data = shallowRef<QueryResults[Name]>()
  const problems = shallowRef<readonly Problem[]>([])
  const argsKey = () => JSON.stringify(toValue(args))
  let reads: readonly Topic[] | undefined
  let isStale = false
  let running: Promise<void> | undefined

  async function runOnce(): Promise<void> {
    const askedFor = argsKey()
    const { answer, reads: topics } = await core.ask(name, toValue(args))
    reads = topics
    if (askedFor !== argsKey()) return
    if (answer.ok) data.value = keepUnchanged(data.value, answer.value)
    problems.value = keepUnchanged(problems.value, answer.ok ? [] : answer.problems)
  }

  async function runUntilFresh(): Promise<void> {
    while (isStale) {
      isStale = false
      await runOnce().catch((error: unknown) => (problems.value = problemsOf(error)))
    }
    running = undefined
  }

  function refresh(): void {
    isStale = true
    running ??= runUntilFresh()
  }

  const later = lag === undefined ? undefined : useTimeoutFn(refresh, lag, { immediate: false })
  function followChange(): void {
    if (!later) refresh()
    else if (!later.isPending.value) later.start()
  }

  watch(argsKey, refresh, { immediate: true })
  onScopeDispose(
    core.onChange((topics) => {
      if (topics.some((topic) => reads?.includes(topic) ?? true)) followChange()
    }),
  )
  return { data, problems, untilFresh: async () => running }
}
