<script setup lang="ts" generic="Value extends string | undefined">
import { ChevronDown } from '@lucide/vue'
import { useId } from 'vue'

defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  disabled?: boolean
}>()
const selected = defineModel<Value>({ required: true })
const id = useId()
</script>

<template>
  <div class="flex items-center justify-between gap-4">
    <label :for="id">{{ label }}</label>
    <span class="relative w-44 shrink-0">
      <select :id v-model="selected" :disabled class="control appearance-none truncate pr-7">
        <option v-for="option in options" :key="option.value ?? ''" :value="option.value">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown class="pointer-events-none absolute top-2 right-2 text-muted" />
    </span>
  </div>
</template>
