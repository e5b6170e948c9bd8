<script setup lang="ts">
import { Inbox } from '@lucide/vue'
import { computed } from 'vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import type { ChartData, Series } from '../../ui/chart/chart-data'
import UiChart from '../../ui/chart/UiChart.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import FigureCards from './FigureCards.vue'
import { useFigures } from './use-figures'
import { useStatisticsRoute } from './use-statistics-route'
import WorkloadTable from './WorkloadTable.vue'

/** Beyond this many days, pairs of bars are too thin to tell apart. */
const BAR_DAYS = 45

const t = useText()
const formats = useFormats()
const { ofCount, ofBacklog, ofDuration } = useFigures()
const { data: report, problems } = useQuery('statistics.support', useStatisticsRoute().range)

const cards = computed(() => {
  if (!report.value) return []
  const { now, before } = report.value
  return [
    ofCount(t('statistics.support.created'), now.created, before.created),
    ofCount(t('statistics.support.resolved'), now.resolved, before.resolved),
    ofBacklog(t('statistics.support.backlog'), now.backlog, before.backlog),
    ofDuration(t('statistics.support.firstReply'), now.firstReply, before.firstReply),
    ofDuration(t('statistics.support.resolution'), now.resolution, before.resolution),
  ]
})

function byDay(...parts: ['created' | 'resolved' | 'backlog', Series['look']][]): ChartData {
  const days = report.value?.days ?? []
  return {
    axis: t('statistics.support.day'),
    labels: days.map(({ day }) => formats.value.shortDay(day)),
    series: parts.map(([figure, look]) => ({
      name: t(`statistics.support.${figure}`),
      look,
      values: days.map((day) => day[figure]),
    })),
    format: formats.value.number,
  }
}

const flow = computed(() =>
  (report.value?.days.length ?? 0) > BAR_DAYS
    ? byDay(['created', 'dashes'], ['resolved', 'area'])
    : byDay(['created', 'quiet-bars'], ['resolved', 'bars']),
)
const backlog = computed(() => byDay(['backlog', 'area']))
</script>

<template>
  <UiFailure v-if="problems.length > 0" :problems />
  <UiEmpty
    v-else-if="report?.agents.length === 0 && report.now.backlog === 0"
    :icon="Inbox"
    :title="t('statistics.support.empty')"
    :hint="t('statistics.support.emptyHint')"
  />
  <template v-else-if="report">
    <FigureCards :figures="cards" />
    <div class="grid gap-4 *:h-72 @4xl:grid-cols-5">
      <UiChart :title="t('statistics.support.flow')" :data="flow" class="@4xl:col-span-3" />
      <UiChart
        :title="t('statistics.support.backlogByDay')"
        :data="backlog"
        class="@4xl:col-span-2"
      />
    </div>
    <template v-if="report.agents.length > 0">
      <WorkloadTable kind="agents" :groups="report.agents" />
      <WorkloadTable kind="categories" :groups="report.categories" />
    </template>
  </template>
</template>
