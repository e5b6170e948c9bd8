<script setup lang="ts">
import UiChip from '../../../ui/UiChip.vue'

/** One of several choices. Read-only, it is a plain chip while it is on, and otherwise absent. */
defineProps<{ on: boolean; readonly: boolean }>()
const emit = defineEmits<{ toggle: [] }>()
</script>

<template>
  <UiChip v-if="!readonly" as="button" :aria-pressed="on" @click="emit('toggle')"><slot /></UiChip>
  <UiChip v-else-if="on"><slot /></UiChip>
</template>
