<script setup lang="ts">
/** The control in the slot carries the same label for screen readers. */
defineProps<{ label: string }>()
</script>

<template>
  <div class="grid min-w-0 grid-cols-[7rem_minmax(0,1fr)] items-center gap-2">
    <span aria-hidden="true" class="truncate text-muted first-letter:uppercase" :title="label">{{
      label
    }}</span>
    <slot />
  </div>
</template>
