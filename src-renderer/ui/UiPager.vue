<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../i18n/text'
import { useFormats } from '../i18n/use-formats'
import UiIconButton from './UiIconButton.vue'

const { page, size, total, capped } = defineProps<{
  /** Counts from 1. */
  page: number
  size: number
  total: number
  /** There are more than `total`. */
  capped?: boolean
}>()
const emit = defineEmits<{ turn: [page: number] }>()
const t = useText()
const formats = useFormats()

const range = computed(() => {
  const { number } = formats.value
  return t(capped ? 'app.pager.rangeCapped' : 'app.pager.range', {
    first: number(Math.min(total, (page - 1) * size + 1)),
    last: number(Math.min(total, page * size)),
    total: number(total),
  })
})
</script>

<template>
  <div class="flex h-11 shrink-0 items-center gap-1 border-t pr-2.5 pl-4 text-xs text-muted">
    <p role="status" class="grow tabular-nums">{{ range }}<slot /></p>
    <UiIconButton
      :icon="ChevronLeft"
      :label="t('app.pager.previous')"
      :disabled="page <= 1"
      @click="emit('turn', page - 1)"
    />
    <UiIconButton
      :icon="ChevronRight"
      :label="t('app.pager.next')"
      :disabled="page * size >= total"
      @click="emit('turn', page + 1)"
    />
  </div>
</template>
