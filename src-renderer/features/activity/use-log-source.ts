import { useIntervalFn, useThrottleFn } from '@vueuse/core'
import { computed, onScopeDispose, reactive, ref } from 'vue'
import { CACHED_PERIOD } from '#shared/activity/entry'
import type { EndpointInputs } from '#shared/api/endpoints'
import { SECOND } from '#shared/time/clock'
import { useCore } from '../../bridge/core'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'
import { MONTH_HOURS, type ActivityFilter } from './use-activity-filter'

const POLL_INTERVAL = 5 * SECOND
const SHORTEST_PAUSE = SECOND

/** Reads the cache if that covers the range, and otherwise the server if it can be reached. */
export function useLogSource(filter: ActivityFilter) {
  const core = useCore()
  const desk = useDesk()
  const formats = useFormats()
  const isCovered = computed(() =>
    filter.custom
      ? filter.custom.from >= formats.value.now() - CACHED_PERIOD
      : filter.chosen.hours <= MONTH_HOURS,
  )
  const isCache = computed(() => !filter.isWholeServer && (isCovered.value || !desk.isOnline))
  const remote = () => (filter.isWholeServer ? 'serverActivity' : 'activity')

  const isLive = ref(true)
  /** Goes up when there may be something new to show. */
  const revision = ref(0)
  const revise = useThrottleFn(() => isLive.value && revision.value++, SHORTEST_PAUSE, true)
  // A company's new entries announce themselves through the cache. Other companies' do not.
  useIntervalFn(() => void (filter.isWholeServer && revise()), POLL_INTERVAL)
  onScopeDispose(core.onChange((topics) => void (topics.includes('activityEntry') && revise())))

  return reactive({
    isCache,
    isPartial: computed(() => isCache.value && !isCovered.value),
    isOutOfReach: computed(() => !isCache.value && !desk.isOnline),
    key: computed(() =>
      JSON.stringify([filter.key, isCache.value, isCache.value || desk.isOnline]),
    ),
    isLive,
    revision,
    setLive(on: boolean): void {
      isLive.value = on
      void revise()
    },
    page: (query: EndpointInputs['activity.page']) =>
      isCache.value ? core.query('activity.page', query) : core.call(`${remote()}.page`, query),
    histogram: (query: EndpointInputs['activity.histogram']) =>
      isCache.value
        ? core.query('activity.histogram', query)
        : core.call(`${remote()}.histogram`, query),
  })
}

export type LogSource = ReturnType<typeof useLogSource>
