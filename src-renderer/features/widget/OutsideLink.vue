<script setup lang="ts">
import { ArrowUpRight } from '@lucide/vue'

defineProps<{ href: string }>()
</script>

<template>
  <a
    :href
    target="_blank"
    rel="noreferrer"
    class="inline-flex shrink-0 items-center gap-1 rounded-sm font-medium text-accent hover:underline"
  >
    <slot />
    <ArrowUpRight class="size-3.5" />
  </a>
</template>
