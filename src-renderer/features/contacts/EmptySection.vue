<script setup lang="ts">
defineProps<{ title: string; text: string }>()
</script>

<template>
  <section>
    <h3 class="mb-1 text-xs font-semibold">{{ title }}</h3>
    <p class="text-muted">{{ text }}</p>
  </section>
</template>
