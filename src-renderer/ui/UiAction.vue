<script setup lang="ts">
import type { Component } from 'vue'
import { offerActions } from './actions'
import UiButton from './UiButton.vue'

/** A button that the command palette offers too. */
const { label, icon, disabled } = defineProps<{
  label: string
  icon: Component
  disabled?: boolean
}>()
const emit = defineEmits<{ click: [] }>()

offerActions(() => (disabled ? [] : [{ label, icon, run: () => emit('click') }]))
</script>

<template>
  <UiButton :icon :disabled @click="emit('click')">{{ label }}</UiButton>
</template>
