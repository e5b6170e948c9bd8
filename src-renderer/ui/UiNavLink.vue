<script setup lang="ts">
import type { Component } from 'vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'

defineProps<{
  to: RouteLocationRaw
  icon: Component
  label: string
  current: boolean
  count?: string
}>()
</script>

<template>
  <RouterLink
    :to
    :aria-current="current ? 'page' : false"
    :class="current ? 'bg-accent-tint font-semibold text-accent' : 'hover:bg-hover'"
    class="flex h-[30px] items-center gap-2 rounded-sm px-2 outline-offset-[-2px]"
  >
    <component :is="icon" :class="{ 'text-muted': !current }" />
    <span class="grow truncate">{{ label }}</span>
    <span class="text-xs tabular-nums" :class="{ 'text-muted': !current }">{{ count }}</span>
  </RouterLink>
</template>
