import { computed, reactive, ref, watch } from 'vue'
import { z } from 'zod'
import { results, SEARCH_LIMIT, type FilterInput } from '#shared/activity/query'
import { groups } from '#shared/activity/recordings/recording'
import { isoTime } from '#shared/api/fields'
import { id, moment } from '#shared/text/fields'
import { HOUR } from '#shared/time/clock'
import { useFormats } from '../../i18n/use-formats'
import { useRouteFilter } from '../../ui/use-route-filter'
import { useDesk } from '../companies/desk'

export const MONTH_HOURS = 30 * 24
export const YEAR_HOURS = 365 * 24
export const RANGE_HOURS = [1, 6, 12, 24, 48, 72, MONTH_HOURS, YEAR_HOURS]

const maybe = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined)
const time = maybe(z.coerce.number().pipe(moment))

const routeSchema = z.object({
  scope: maybe(z.literal('server')),
  hours: z.coerce
    .number()
    .refine((hours) => RANGE_HOURS.includes(hours))
    .catch(24),
  from: time,
  to: time,
  group: maybe(z.enum(groups)),
  event: maybe(z.string().max(100)),
  actor: maybe(id),
  ticket: maybe(id),
  result: maybe(z.enum(results)),
  country: maybe(z.string().regex(/^[A-Z]{2}$/)),
  search: z.string().catch(''),
  entry: maybe(z.string()),
})

export interface Range {
  readonly from: number
  readonly to: number
}

const UNFILTERED = {
  group: undefined,
  event: undefined,
  actor: undefined,
  ticket: undefined,
  result: undefined,
  country: undefined,
  search: '',
}

/** What the log is asked for. It is all in the route, apart from the moment that "last" means. */
export function useActivityFilter() {
  const desk = useDesk()
  const formats = useFormats()
  const { filter: chosen, change } = useRouteFilter(routeSchema)
  const custom = computed((): Range | undefined => {
    const { from, to } = chosen.value
    return from !== undefined && to !== undefined && from < to ? { from, to } : undefined
  })
  const narrowing = computed(() => {
    const { group, event, actor, ticket: subject, result, country } = chosen.value
    const search = chosen.value.search.trim().slice(0, SEARCH_LIMIT) || undefined
    return { group, event, actor, subject, result, country, search }
  })
  const isWholeServer = computed(
    () => chosen.value.scope === 'server' && desk.account.user.isOperator,
  )
  /** Changes when the log is asked something else, and not as time passes. */
  const key = computed(() =>
    JSON.stringify([narrowing.value, isWholeServer.value, custom.value ?? chosen.value.hours]),
  )
  const askedAt = ref(formats.value.now())
  watch(key, () => (askedAt.value = formats.value.now()), { flush: 'sync' })

  const query = computed((): FilterInput => {
    const from = custom.value?.from ?? askedAt.value - chosen.value.hours * HOUR
    const to = custom.value && isoTime(custom.value.to)
    return { ...narrowing.value, from: isoTime(from), to }
  })

  return reactive({
    chosen,
    custom,
    key,
    query,
    isWholeServer,
    isNarrowed: computed(() => Object.values(narrowing.value).some(Boolean)),
    change,
    clear: () => change(UNFILTERED),
    showLast: (hours: number) => change({ hours, from: undefined, to: undefined }),
  })
}

export type ActivityFilter = ReturnType<typeof useActivityFilter>
