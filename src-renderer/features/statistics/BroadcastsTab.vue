<script setup lang="ts">
import { Megaphone } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import type { Reach } from '#shared/statistics/bridge'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import BroadcastDetail from './BroadcastDetail.vue'
import BroadcastTable from './BroadcastTable.vue'
import FigureCards from './FigureCards.vue'
import { shareOf, useFigures } from './use-figures'
import { useStatisticsRoute } from './use-statistics-route'

const t = useText()
const { ofCount, ofShare, ofDuration } = useFigures()
const { place, range } = useStatisticsRoute()
const { data: report, problems } = useQuery('statistics.broadcasts', () => ({
  range: range.value,
  selectedId: place.value.broadcast,
}))

const cards = computed(() => {
  if (!report.value) return []
  const { now, before } = report.value
  const share = (label: string, part: (reach: Reach) => number) =>
    ofShare(label, shareOf(part(now), now.received), shareOf(part(before), before.received))
  const time = ofDuration(
    t('statistics.broadcasts.timeToRead'),
    now.medianTimeToRead,
    before.medianTimeToRead,
  )
  const about = t('statistics.broadcasts.about', { value: time.value })
  return [
    ofCount(t('statistics.broadcasts.delivered'), now.received, before.received),
    share(t('statistics.broadcasts.read'), ({ read }) => read),
    now.isMedianExact ? time : { ...time, value: about },
    share(t('statistics.broadcasts.muted'), ({ muted }) => muted),
  ]
})

const detail = useTemplateRef<HTMLElement>('detail')
watch(
  () => place.value.broadcast,
  () => detail.value?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <UiFailure v-if="problems.length > 0" :problems />
  <template v-else-if="report">
    <template v-if="report.selected">
      <FigureCards :figures="cards" />
      <div ref="detail" class="scroll-m-4">
        <BroadcastDetail :broadcast="report.selected" :average-curve="report.averageCurve" />
      </div>
    </template>
    <UiEmpty
      v-else
      :icon="Megaphone"
      :title="t('statistics.broadcasts.empty')"
      :hint="t('statistics.broadcasts.emptyHint')"
    />
    <BroadcastTable
      v-if="report.broadcasts.length > 0"
      :broadcasts="report.broadcasts"
      :selected-id="report.selected?.id"
    />
  </template>
</template>
