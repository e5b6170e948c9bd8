<script setup lang="ts">
import type { Figure } from './use-figures'

defineProps<{ figures: readonly Figure[] }>()
</script>

<template>
  <dl class="grid grid-cols-2 gap-4 @3xl:auto-cols-fr @3xl:grid-flow-col @3xl:grid-cols-none">
    <div
      v-for="{ label, value, note } in figures"
      :key="label"
      class="flex min-w-0 flex-col gap-0.5 rounded-lg border p-4 @max-3xl:last:odd:col-span-2"
    >
      <dt class="text-muted">{{ label }}</dt>
      <dd class="text-title font-semibold tracking-tight">{{ value }}</dd>
      <dd class="mt-0.5 text-xs text-muted">{{ note }}</dd>
    </div>
  </dl>
</template>
