<script setup lang="ts" generic="Value extends string | undefined">
import { ChevronDown } from '@lucide/vue'
import { useId } from 'vue'

const { layout = 'row' } = defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  /** The label stands beside the control, above it, or only for screen readers (the last two). */
  layout?: 'row' | 'stacked' | 'bare' | 'filling'
}>()
const selected = defineModel<Value>({ required: true })
const id = useId()
</script>

<template>
  <div
    class="flex"
    :class="layout === 'stacked' ? 'flex-col gap-1' : 'items-center justify-between gap-4'"
  >
    <label
      :for="id"
      :class="{
        'font-medium': layout === 'stacked',
        'sr-only': layout === 'bare' || layout === 'filling',
      }"
      >{{ label }}</label
    >
    <span
      class="relative shrink-0"
      :class="layout === 'row' || layout === 'bare' ? 'w-44' : 'w-full'"
    >
      <select :id v-model="selected" class="control appearance-none truncate pr-7">
        <option v-for="option in options" :key="option.value ?? ''" :value="option.value">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown class="pointer-events-none absolute top-2 right-2 text-muted" />
    </span>
  </div>
</template>
