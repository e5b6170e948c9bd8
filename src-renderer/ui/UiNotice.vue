<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'

defineProps<{ tone: 'warning' | 'danger' }>()
</script>

<template>
  <div
    role="alert"
    :class="tone === 'danger' ? 'bg-danger-tint text-danger' : 'bg-warning-tint text-warning'"
    class="flex items-start gap-2 rounded-sm px-3 py-2"
  >
    <CircleAlert class="mt-0.5" />
    <div class="min-w-0 grow wrap-anywhere"><slot /></div>
  </div>
</template>
