<script setup lang="ts">
defineProps<{ title: string; hint: string }>()
</script>

<template>
  <div class="flex items-center justify-between gap-6">
    <div class="min-w-0">
      <p>{{ title }}</p>
      <p class="text-xs wrap-anywhere text-muted">{{ hint }}</p>
    </div>
    <slot />
  </div>
</template>
