<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { useText } from '../i18n/text'
import { useLineEntry } from './use-line-entry'
import UiButton from './UiButton.vue'

/** Adds one line to a list. If that is refused, the line stays in the field. */
const { action } = defineProps<{ label: string; action: (text: string) => Promise<unknown> }>()
const t = useText()
const { text, add } = useLineEntry((line) => action(line))
</script>

<template>
  <form class="flex items-center gap-2" @submit.prevent="add">
    <input v-model="text" class="control" :placeholder="label" :aria-label="label" />
    <UiButton type="submit" :icon="Plus">{{ t('app.add') }}</UiButton>
  </form>
</template>
