<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; hint: string }>()
</script>

<template>
  <button
    type="button"
    class="flex items-center gap-3.5 rounded-lg border bg-page p-3.5 text-left enabled:hover:border-accent disabled:cursor-progress"
  >
    <span class="grid size-9 shrink-0 place-items-center rounded-sm bg-accent-tint text-accent">
      <component :is="icon" class="size-[18px]" />
    </span>
    <span class="grow">
      <span class="block text-body font-semibold">{{ title }}</span>
      <span class="block text-muted">{{ hint }}</span>
    </span>
    <ChevronRight class="text-muted" />
  </button>
</template>
