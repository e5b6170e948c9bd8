<script setup lang="ts">
import { useFormats } from '../../i18n/use-formats'
import UiMeter from '../../ui/UiMeter.vue'

defineProps<{ label: string; done: number; total: number }>()
const formats = useFormats()
</script>

<template>
  <div
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="done"
    :aria-valuemax="total"
    class="flex items-center gap-3"
  >
    <UiMeter :share="done / total" />
    <span class="w-9 text-right text-xs text-muted tabular-nums">
      {{ formats.wholePercent(done / total || 0) }}
    </span>
  </div>
</template>
