<script setup lang="ts">
import { Check } from '@lucide/vue'

/** Only the picture of a checkbox. What holds it says the same to a screen reader. */
defineProps<{ checked: boolean }>()
</script>

<template>
  <span
    aria-hidden="true"
    class="grid size-4 shrink-0 place-items-center rounded-[4px] border"
    :class="checked ? 'border-accent bg-accent text-page' : 'border-edge bg-page'"
  >
    <Check v-if="checked" class="size-3 stroke-3" />
  </span>
</template>
