<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import type { Range } from './use-activity-filter'
import type { Bar } from './use-histogram'

const { bars, ignoresSearch } = defineProps<{ bars: readonly Bar[]; ignoresSearch: boolean }>()
const emit = defineEmits<{ choose: [range: Range] }>()
const t = useText()
const formats = useFormats()
const plot = useTemplateRef<HTMLElement>('plot')
/** The bar under the pointer or the keyboard's cursor, and the one where a drag began. */
const cursor = ref<number>()
const anchor = ref<number>()

const tallest = computed(() => Math.max(1, ...bars.map(({ count }) => count)))
const sum = (some: readonly Bar[], of: 'count' | 'failures') =>
  some.reduce((all, bar) => all + bar[of], 0)
const clamped = (index: number) => Math.max(0, Math.min(bars.length - 1, index))

const marked = computed(() => {
  if (cursor.value === undefined) return []
  const ends = [cursor.value, anchor.value ?? cursor.value]
  return bars.slice(Math.min(...ends), Math.max(...ends) + 1)
})
const range = computed(() => {
  const [first, last] = [marked.value[0], marked.value.at(-1)]
  return first && last && { from: first.from, to: last.to }
})
const caption = computed(() => {
  const { moment, number } = formats.value
  const counted = range.value ? marked.value : bars
  const [count, failures] = [sum(counted, 'count'), sum(counted, 'failures')]
  const params = { count, number: number(count) }
  const span = range.value && { from: moment(range.value.from), to: moment(range.value.to) }
  return [
    span
      ? t('activity.histogram.span', { ...params, ...span })
      : t('activity.histogram.total', params),
    failures > 0 && t('activity.histogram.failed', { number: number(failures) }),
    ignoresSearch && t('activity.histogram.ignoresSearch'),
  ]
    .filter(Boolean)
    .join(' · ')
})

function point({ clientX }: PointerEvent): void {
  const box = plot.value?.getBoundingClientRect()
  if (box) cursor.value = clamped(Math.floor(((clientX - box.left) / box.width) * bars.length))
}

function beginDrag(event: PointerEvent): void {
  point(event)
  anchor.value = cursor.value
  plot.value?.setPointerCapture(event.pointerId)
}

function step(by: number, { shiftKey }: KeyboardEvent): void {
  const from = cursor.value ?? bars.length
  anchor.value = shiftKey ? (anchor.value ?? clamped(from)) : undefined
  cursor.value = clamped(from + by)
}

function letGo(): void {
  cursor.value = anchor.value = undefined
}

function choose(): void {
  if (range.value) emit('choose', range.value)
  letGo()
}
</script>

<template>
  <div class="text-xs text-muted">
    <div class="flex justify-between gap-4">
      <p class="truncate tabular-nums">{{ caption }}</p>
      <p class="shrink-0 max-sm:hidden">{{ t('activity.histogram.hint') }}</p>
    </div>
    <div
      ref="plot"
      role="slider"
      tabindex="0"
      :aria-label="t('activity.histogram.label')"
      aria-valuemin="0"
      :aria-valuemax="bars.length - 1"
      :aria-valuenow="cursor ?? bars.length - 1"
      :aria-valuetext="caption"
      class="my-1 flex h-14 cursor-crosshair touch-none border-b select-none"
      @pointermove="point"
      @pointerdown.left="beginDrag"
      @pointerup.left="anchor !== undefined && choose()"
      @pointerleave="letGo"
      @blur="letGo"
      @keydown.left.stop.prevent="step(-1, $event)"
      @keydown.right.stop.prevent="step(1, $event)"
      @keydown.home.stop.prevent="step(-bars.length, $event)"
      @keydown.end.stop.prevent="step(bars.length, $event)"
      @keydown.enter.stop.prevent="choose"
    >
      <div
        v-for="bar in bars"
        :key="bar.from"
        :class="{ 'bg-accent-tint': marked.includes(bar) }"
        class="flex flex-1 items-end pr-px"
      >
        <div
          v-if="bar.count > 0"
          :style="{ height: `${(100 * bar.count) / tallest}%` }"
          class="min-h-0.5 w-full overflow-hidden rounded-t-[2px] bg-accent/70"
        >
          <div
            v-if="bar.failures > 0"
            :style="{ height: `${(100 * bar.failures) / bar.count}%` }"
            class="min-h-0.5 bg-danger"
          />
        </div>
      </div>
    </div>
    <div class="flex justify-between">
      <span v-for="(at, index) in [bars[0]?.from, bars.at(-1)?.to]" :key="index">{{
        at === undefined ? '' : formats.moment(Math.min(at, formats.now()))
      }}</span>
    </div>
  </div>
</template>
