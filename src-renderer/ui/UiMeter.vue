<script setup lang="ts">
/** A bar beside a figure that says the same, so it is hidden from screen readers. */
defineProps<{ share: number }>()
</script>

<template>
  <span aria-hidden="true" class="block h-1.5 min-w-8 grow rounded-full bg-hover">
    <span
      class="block h-full rounded-full bg-accent"
      :style="{ width: `${100 * (share || 0)}%` }"
    />
  </span>
</template>
