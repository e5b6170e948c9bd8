import { useIntervalFn } from '@vueuse/core'
import { onScopeDispose, reactive, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import {
  endpoints,
  type EndpointAnswers,
  type EndpointInputs,
  type EndpointName,
} from '#shared/api/endpoints'
import type { Topic } from '#shared/bridge/contract'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { SECOND } from '#shared/time/clock'
import { useCore } from './core'
import { useQuery } from './use-query'

const RELOAD_INTERVAL = 30 * SECOND
const NO_ANSWER = ['needs-connection', 'unreachable', 'server-busy', 'not-a-server']

/**
 * What only the server knows. The answer that was kept shows at once, and stays if the server
 * cannot be reached. It is asked for again after any change made through `core.call`, when one of
 * the topics changes, when the connection returns, and every half minute.
 */
export function useServer<Name extends EndpointName>(
  name: Name,
  input: MaybeRefOrGetter<EndpointInputs[Name]>,
  reloadOn: readonly Topic[] = [],
) {
  const core = useCore()
  const { data: sync } = useQuery('sync.status', null)
  const data = shallowRef<EndpointAnswers[Name]>()
  const problems = shallowRef<readonly Problem[]>([])
  /** Set while the server does not answer. `keptAt` is the age of what shows instead. */
  const outage = shallowRef<{ readonly keptAt: number | null }>()
  let latest = 0

  async function readKept() {
    const kept = await core.query('server.lastAnswer', { name, input: toValue(input) })
    const answer = endpoints[name].output.safeParse(kept?.answer)
    return kept && answer.success ? { answer: answer.data, at: kept.receivedAt } : undefined
  }

  async function load({ isNewInput = false } = {}): Promise<void> {
    const turn = ++latest
    const kept = await readKept().catch(() => undefined)
    if (turn !== latest) return
    if (kept && isNewInput) data.value = kept.answer
    try {
      const answer = await core.call(name, toValue(input))
      if (turn !== latest) return
      data.value = answer
      problems.value = []
      outage.value = undefined
    } catch (error) {
      if (turn !== latest) return
      const isOutage = problemsOf(error).some(({ code }) => NO_ANSWER.includes(code))
      data.value = isOutage ? kept?.answer : undefined
      problems.value = isOutage ? [] : problemsOf(error)
      outage.value = isOutage ? { keptAt: kept?.at ?? null } : undefined
    }
  }

  const reload = () => load()
  watch(
    () => JSON.stringify(toValue(input)),
    () => load({ isNewInput: true }),
    { immediate: true },
  )
  watch(
    () => sync.value?.connection,
    (now, before) => before !== undefined && now !== 'connecting' && reload(),
  )
  useIntervalFn(() => void reload(), RELOAD_INTERVAL)
  onScopeDispose(
    core.onChange((topics) => {
      if (topics.some((topic) => topic === 'server' || reloadOn.includes(topic))) void reload()
    }),
  )
  return reactive({ data, problems, outage, reload })
}

export type ServerState = Pick<ReturnType<typeof useServer>, 'problems' | 'outage'>
