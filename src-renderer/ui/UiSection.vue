<script setup lang="ts">
defineProps<{ title: string; hint?: string }>()
</script>

<template>
  <section :aria-label="title">
    <h2 class="text-body font-semibold">{{ title }}</h2>
    <p v-if="hint" class="text-muted">{{ hint }}</p>
    <div class="mt-3 divide-y rounded-lg border *:px-4 *:py-2.5"><slot /></div>
  </section>
</template>
