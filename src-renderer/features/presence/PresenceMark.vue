<script setup lang="ts">
import { Eye, Keyboard } from '@lucide/vue'
import { computed } from 'vue'
import UiChip from '../../ui/UiChip.vue'
import { usePresence } from './use-presence'

/** In a list it has room for a first name; in the ticket, `wordy`, for a sentence. */
const { ticketId } = defineProps<{ ticketId: string; wordy?: boolean }>()

const present = usePresence(() => ticketId)
const first = computed(() => present.value[0])
const everyone = computed(() => present.value.map(({ text }) => text).join('\n'))
</script>

<template>
  <UiChip
    v-if="first"
    :role="wordy ? 'status' : 'img'"
    :tone="first.isTyping ? 'warning' : 'plain'"
    :icon="first.isTyping ? Keyboard : Eye"
    :title="everyone"
    :aria-label="everyone"
    :class="wordy ? 'min-w-0 shrink!' : 'max-w-24!'"
  >
    <bdi>{{ wordy ? first.text : first.name.split(' ')[0] }}</bdi>
    <template v-if="present.length > 1">{{ ` +${present.length - 1}` }}</template>
  </UiChip>
</template>
