<script setup lang="ts">
import { Hourglass } from '@lucide/vue'
import { computed } from 'vue'
import { CURVE_HOURS, type BroadcastStatistics } from '#shared/statistics/entities'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import type { ChartData, Series } from '../../ui/chart/chart-data'
import UiChart from '../../ui/chart/UiChart.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import { isAhead, readCurveOf } from './read-curve'
import RecipientsDialog from './RecipientsDialog.vue'
import SplitList from './SplitList.vue'
import { useNames } from './use-names'

const { broadcast, averageCurve } = defineProps<{
  broadcast: BroadcastStatistics
  averageCurve: readonly number[]
}>()
const t = useText()
const names = useNames()
const formats = useFormats()

const whyEmpty = computed(() => {
  if (isAhead(broadcast, formats.value.now())) return 'notSent'
  return broadcast.received === 0 ? 'nobody' : undefined
})

const summary = computed(() => {
  const { number, duration } = formats.value
  const { read, received, medianTimeToRead: median } = broadcast
  const counts = { read: number(read), received: number(received) }
  return median === null
    ? t('statistics.broadcasts.readOf', counts)
    : t('statistics.broadcasts.readOfInTime', { ...counts, duration: duration(median) })
})

const curves = computed((): ChartData => {
  const values = readCurveOf(broadcast, formats.value.now())
  const own: Series = { name: t('statistics.broadcasts.own'), look: 'area', values }
  const name = t('statistics.broadcasts.average')
  const average: Series = { name, look: 'dashes', values: [0, ...averageCurve] }
  return {
    axis: t('statistics.broadcasts.sinceSending'),
    labels: Array.from({ length: CURVE_HOURS + 1 }, (_, hour) => formats.value.hours(hour)),
    labelStep: 12,
    series: averageCurve.length > 0 ? [own, average] : [own],
    format: formats.value.percent,
    formatScale: formats.value.wholePercent,
  }
})
</script>

<template>
  <div v-if="whyEmpty" class="flex h-88 rounded-lg border">
    <UiEmpty
      :icon="Hourglass"
      :title="t(`statistics.broadcasts.${whyEmpty}`)"
      :hint="t(`statistics.broadcasts.${whyEmpty}Hint`, { title: names.broadcast(broadcast) })"
    />
  </div>
  <div v-else class="grid gap-4 @4xl:grid-cols-[1fr_360px]">
    <UiChart
      :title="t('statistics.broadcasts.curve', { title: names.broadcast(broadcast) })"
      :data="curves"
      class="h-88"
    >
      <p class="-mt-2 mb-1 flex flex-wrap gap-x-2 text-xs text-muted">
        {{ summary }}
        <RecipientsDialog :key="broadcast.id" :broadcast />
      </p>
    </UiChart>
    <section
      tabindex="0"
      :aria-label="t('statistics.broadcasts.splits')"
      class="relative flex min-w-0 flex-col gap-4 overflow-y-auto rounded-lg border p-4 @4xl:h-88"
    >
      <SplitList v-for="split in names.splits(broadcast)" :key="split.title" :split />
    </section>
  </div>
</template>
