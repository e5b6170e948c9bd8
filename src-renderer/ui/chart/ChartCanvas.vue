<script setup lang="ts">
import { useMutationObserver, usePreferredDark, useResizeObserver } from '@vueuse/core'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import type { ChartData } from './chart-data'
import { openChart } from './draw-chart'

const { data } = defineProps<{ data: ChartData }>()
const element = useTemplateRef<HTMLElement>('element')
let chart: ReturnType<typeof openChart> | undefined
const draw = () => chart?.draw(data)

onMounted(() => {
  if (element.value) chart = openChart(element.value)
  draw()
})
onBeforeUnmount(() => {
  chart?.close()
  chart = undefined
})
watch([() => data, usePreferredDark()], draw)
useMutationObserver(document.documentElement, draw, { attributeFilter: ['data-theme'] })
useResizeObserver(element, draw)
</script>

<template>
  <div class="absolute inset-0"><div ref="element" class="size-full overflow-hidden" /></div>
</template>
