<script setup lang="ts">
import type { Component } from 'vue'

const { as = 'span', tone = 'plain' } = defineProps<{
  as?: 'span' | 'button'
  tone?: 'plain' | 'accent' | 'warning' | 'danger'
  /** Replaces the tone with a colour that a user chose. */
  hue?: string
  icon?: Component
}>()

const tones = {
  plain: 'border-line bg-sidebar text-muted',
  accent: 'border-accent/15 bg-accent-tint text-accent',
  warning: 'border-transparent bg-warning-tint text-warning',
  danger: 'border-transparent bg-danger-tint text-danger',
}
</script>

<template>
  <component
    :is="as"
    :type="as === 'button' ? as : undefined"
    :data-hue="hue"
    :class="hue ? 'border-transparent bg-(--hue-tint) text-(--hue-text)' : tones[tone]"
    class="inline-flex h-[22px] max-w-full shrink-0 items-center gap-1 rounded-sm border px-1.5 text-xs font-medium enabled:hover:border-edge aria-pressed:border-current/35"
  >
    <component :is="icon" v-if="icon" class="size-3" />
    <span class="truncate"><slot /></span>
  </component>
</template>
