<script setup lang="ts">
import { ChartLine, Table2 } from '@lucide/vue'
import { computed, defineAsyncComponent, ref } from 'vue'
import { useText } from '../../i18n/text'
import UiIconButton from '../UiIconButton.vue'
import { isAccented, type ChartData } from './chart-data'

/** The chart library is large, so only a screen with a chart loads it. */
const ChartCanvas = defineAsyncComponent(() => import('./ChartCanvas.vue'))

const { title, data } = defineProps<{ title: string; data: ChartData }>()
const t = useText()
const isTable = ref(false)
const written = (value?: number) =>
  value === undefined ? t('statistics.noValue') : data.format(value)

const summary = computed(() => {
  const values = data.series.map(({ name, values }) =>
    t('statistics.chart.value', { name, value: written(values.at(-1)) }),
  )
  const ends = { first: data.labels[0] ?? '', last: data.labels.at(-1) ?? '' }
  return t('statistics.chart.summary', { title, ...ends, values: values.join(', ') })
})
const marks = {
  area: 'w-2.5 border-t-2',
  dashes: 'w-2.5 border-t border-dashed',
  bars: 'size-2 rounded-[2px] bg-current',
  'quiet-bars': 'size-2 rounded-[2px] bg-current opacity-55',
}
</script>

<template>
  <section :aria-label="title" class="flex min-w-0 flex-col gap-2 rounded-lg border p-4 pt-3">
    <div class="flex items-start gap-2">
      <div class="flex min-w-0 grow flex-wrap items-center justify-between gap-x-4 py-1">
        <h2 class="truncate font-semibold">{{ title }}</h2>
        <ul v-if="data.series.length > 1 && !isTable" class="flex gap-3 text-xs">
          <li
            v-for="series in data.series"
            :key="series.name"
            :class="isAccented(series) ? 'text-accent' : 'text-muted'"
            class="flex items-center gap-1.5"
          >
            <span :class="marks[series.look]" class="border-current" />{{ series.name }}
          </li>
        </ul>
      </div>
      <UiIconButton
        :icon="isTable ? ChartLine : Table2"
        :label="t(isTable ? 'statistics.chart.showChart' : 'statistics.chart.showTable')"
        class="-mr-1.5"
        @click="isTable = !isTable"
      />
    </div>
    <slot />
    <div class="relative min-h-32 grow">
      <div v-if="isTable" tabindex="0" class="absolute inset-0 overflow-y-auto">
        <table :aria-label="title" class="w-full text-right tabular-nums">
          <thead class="sticky top-0 bg-page text-xs text-muted">
            <tr class="*:h-7 *:pr-2 *:font-medium">
              <th class="text-left">{{ data.axis }}</th>
              <th v-for="{ name } in data.series" :key="name">{{ name }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(label, index) in data.labels" :key="index" class="border-t *:h-7 *:pr-2">
              <th scope="row" class="text-left font-normal">{{ label }}</th>
              <td v-for="{ name, values } in data.series" :key="name">
                {{ written(values[index]) }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <ChartCanvas v-else role="img" :aria-label="summary" :data />
    </div>
  </section>
</template>
