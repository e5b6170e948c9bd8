import { computed } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { z } from 'zod'
import { daysUpTo, rangeSchema, type Range } from '#shared/statistics/range'
import { dayAt } from '#shared/time/zones'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'

export const tabs = ['overview', 'broadcasts', 'support'] as const
export const presets = [7, 30, 90, 365] as const
const USUAL_PRESET = 30

const presetSchema = z.coerce.number().pipe(z.literal(presets)).catch(USUAL_PRESET)

interface Place {
  readonly tab: (typeof tabs)[number]
  /** The last so many days, which move on at midnight, or fixed days. */
  readonly period: number | Range
  readonly broadcast: string | undefined
}

/** The tab, the range and the selected broadcast live in the route. */
export function useStatisticsRoute() {
  const route = useRoute()
  const router = useRouter()
  const desk = useDesk()
  const formats = useFormats()

  const place = computed((): Place => {
    const broadcast = z.string().safeParse(route.query.broadcast).data
    return {
      tab: z
        .enum(tabs)
        .catch(broadcast ? 'broadcasts' : 'overview')
        .parse(route.params.tab),
      period: rangeSchema.safeParse(route.query).data ?? presetSchema.parse(route.query.days),
      broadcast,
    }
  })
  const today = computed(() => dayAt(formats.value.now(), desk.timeZone).toString())
  const range = computed(() => {
    const { period } = place.value
    return typeof period === 'number' ? daysUpTo(today.value, period) : period
  })

  function changed(changes: Partial<Place>): RouteLocationRaw {
    const { tab, period, broadcast } = { ...place.value, ...changes }
    const days = period === USUAL_PRESET ? undefined : period
    const query = typeof days === 'object' ? days : { days }
    return { name: 'statistics', params: { tab }, query: { ...query, broadcast } }
  }

  return { place, range, changed, go: (changes: Partial<Place>) => router.push(changed(changes)) }
}
