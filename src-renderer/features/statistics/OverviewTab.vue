<script setup lang="ts">
import { ChartLine } from '@lucide/vue'
import { computed } from 'vue'
import { activities } from '#shared/statistics/bridge'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import type { ChartData } from '../../ui/chart/chart-data'
import UiChart from '../../ui/chart/UiChart.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import { useDesk } from '../companies/desk'
import FigureCards from './FigureCards.vue'
import HighlightList from './HighlightList.vue'
import { shareOf, useFigures } from './use-figures'
import { useStatisticsRoute } from './use-statistics-route'

const t = useText()
const desk = useDesk()
const formats = useFormats()
const figures = useFigures()
const { data: overview, problems } = useQuery('statistics.overview', useStatisticsRoute().range)

const contacts = computed(() => {
  const { identified = 0, anonymous = 0 } = overview.value?.census ?? {}
  return identified + anonymous
})
const isEmpty = computed(() => contacts.value === 0 && overview.value?.now.broadcasts === 0)

const census = computed(() => {
  const { number } = formats.value
  const parts = (['identified', 'anonymous', 'active'] as const).map((kind) => {
    const count = overview.value?.census[kind] ?? 0
    const share = figures.percent(shareOf(count, contacts.value))
    const note = t('statistics.overview.ofContacts', { share })
    return { label: t(`statistics.overview.${kind}`), value: number(count), note }
  })
  const label = t('statistics.overview.contacts')
  return [
    { label, value: number(contacts.value), note: t('statistics.overview.allTime') },
    ...parts,
  ]
})

const trends = computed(() => {
  if (!overview.value) return []
  const { now, before, weeks } = overview.value
  // The platform has no roadmap, and so no votes.
  const shown = activities.filter((activity) => activity !== 'votes' || !desk.isPlatform)
  return shown.map((activity) => {
    const name = t(`statistics.overview.${activity}`)
    const values = weeks.map((week) => week[activity])
    const data: ChartData = {
      axis: t('statistics.overview.week'),
      labels: weeks.map(({ to }) => formats.value.shortDay(to)),
      series: [{ name: t('statistics.overview.perWeek'), look: 'bars', values }],
      format: formats.value.number,
    }
    return { ...figures.ofCount(name, now[activity], before[activity]), data }
  })
})
</script>

<template>
  <UiFailure v-if="problems.length > 0" :problems />
  <UiEmpty
    v-else-if="isEmpty"
    :icon="ChartLine"
    :title="t('statistics.overview.empty')"
    :hint="t('statistics.overview.emptyHint')"
  />
  <template v-else-if="overview">
    <FigureCards :figures="census" />
    <div
      class="grid gap-4 @xl:grid-cols-2 @5xl:grid-flow-col @5xl:auto-cols-fr @5xl:grid-cols-none"
    >
      <UiChart
        v-for="{ label, value, note, data } in trends"
        :key="label"
        :title="label"
        :data
        class="h-72"
      >
        <div class="-mt-2">
          <p class="text-title font-semibold tracking-tight">{{ value }}</p>
          <p class="mt-1 text-xs text-muted">{{ note }}</p>
        </div>
        <p class="mt-2 text-xs text-muted">{{ t('statistics.overview.weekly') }}</p>
      </UiChart>
    </div>
    <div class="grid gap-4 @3xl:grid-flow-col @3xl:auto-cols-fr">
      <HighlightList v-if="!desk.isPlatform" kind="features" :tickets="overview.features" />
      <HighlightList kind="bugs" :tickets="overview.bugs" />
    </div>
  </template>
</template>
