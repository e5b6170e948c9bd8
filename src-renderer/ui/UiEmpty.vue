<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; hint?: string }>()
</script>

<template>
  <div class="m-auto flex max-w-80 flex-col items-center gap-1 p-6 text-center">
    <span class="mb-2 grid size-10 place-items-center rounded-lg bg-hover text-muted">
      <component :is="icon" class="size-5" />
    </span>
    <p class="text-body font-semibold">{{ title }}</p>
    <p v-if="hint" class="wrap-anywhere text-muted">{{ hint }}</p>
    <div v-if="$slots.default" class="mt-3 flex flex-wrap justify-center gap-2"><slot /></div>
  </div>
</template>
