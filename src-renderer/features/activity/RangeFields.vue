<script setup lang="ts">
import { fromAbsolute, getLocalTimeZone, toCalendarDateTime } from '@internationalized/date'
import { computed, reactive, watch } from 'vue'
import { moment } from '#shared/text/fields'
import { MINUTE } from '#shared/time/clock'
import { useText } from '../../i18n/text'
import type { Range } from './use-activity-filter'

const { range } = defineProps<{ range: Range }>()
const emit = defineEmits<{ change: [range: Range] }>()
const t = useText()
const ENDS = ['from', 'to'] as const
const typed = reactive({ from: '', to: '' })
const entered = computed(() => ({ from: Date.parse(typed.from), to: Date.parse(typed.to) }))
const isBackwards = computed(() => entered.value.from >= entered.value.to)

function inField(at: number): string {
  return toCalendarDateTime(fromAbsolute(at, getLocalTimeZone())).toString().slice(0, 16)
}

function offer(): void {
  const isValid = ENDS.every((end) => moment.safeParse(entered.value[end]).success)
  if (isValid && !isBackwards.value) emit('change', entered.value)
}

watch(
  () => range,
  ({ from, to }) =>
    Object.assign(typed, { from: inField(from), to: inField(Math.max(to, from + MINUTE)) }),
  { immediate: true },
)
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <label v-for="end in ENDS" :key="end" class="flex items-center gap-2 text-muted">
      <span class="@max-xl:w-8">{{ t(`activity.filter.${end}`) }}</span>
      <input
        v-model="typed[end]"
        type="datetime-local"
        class="control w-auto text-text"
        :aria-invalid="isBackwards"
        @change="offer"
      />
    </label>
  </div>
  <p v-if="isBackwards" role="alert" class="text-danger">{{ t('activity.filter.backwards') }}</p>
</template>
