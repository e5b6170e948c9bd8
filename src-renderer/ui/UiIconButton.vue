<script setup lang="ts">
import type { Component } from 'vue'
import type { Shortcut } from './shortcut-list'
import { captionsOf } from './shortcuts'

defineProps<{ icon: Component; label: string; shortcut?: Shortcut }>()
</script>

<template>
  <button
    type="button"
    :aria-label="label"
    :title="shortcut ? `${label} (${captionsOf(shortcut)[0]})` : label"
    class="grid size-7 shrink-0 place-items-center rounded-sm text-muted enabled:hover:bg-hover enabled:hover:text-text disabled:opacity-40 aria-expanded:bg-hover aria-pressed:bg-accent-tint aria-pressed:text-accent"
  >
    <component :is="icon" />
  </button>
</template>
