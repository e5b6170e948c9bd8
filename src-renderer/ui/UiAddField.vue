<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { ref } from 'vue'
import { useText } from '../i18n/text'
import { useToasts } from './toasts'
import UiButton from './UiButton.vue'

/** Adds one line to a list. If that is refused, the line stays in the field. */
const { action } = defineProps<{ label: string; action: (text: string) => Promise<unknown> }>()
const t = useText()
const toasts = useToasts()
const text = ref('')

async function add(): Promise<void> {
  const typed = text.value
  text.value = ''
  if (!(await toasts.attempt(action(typed)))) text.value = typed + text.value
}
</script>

<template>
  <form class="flex items-center gap-2" @submit.prevent="add">
    <input v-model="text" class="control" :placeholder="label" :aria-label="label" />
    <UiButton type="submit" :icon="Plus">{{ t('app.add') }}</UiButton>
  </form>
</template>
