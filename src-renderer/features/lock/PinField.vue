<script setup lang="ts">
import UiField from '../../ui/UiField.vue'

defineProps<{ name: string; label: string; hint?: string }>()
const pin = defineModel<string>({ required: true })
</script>

<template>
  <UiField
    v-model="pin"
    :name
    :label
    :hint
    type="password"
    inputmode="numeric"
    autocomplete="off"
  />
</template>
