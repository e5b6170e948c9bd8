<script setup lang="ts">
import { Bell } from '@lucide/vue'
import { computed } from 'vue'
import { mentionedIn } from '#shared/tickets/mentions'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import { useDesk } from '../../companies/desk'
import { useMentions } from './use-mentions'

const { text } = defineProps<{ text: string }>()

const t = useText()
const desk = useDesk()
const { people } = useMentions()
const notified = computed(() =>
  mentionedIn(text, people.value).filter(({ id }) => id !== desk.account.user.id),
)
</script>

<template>
  <p v-if="notified.length > 0" class="flex flex-wrap items-center gap-1 px-3 pt-1">
    <span class="mr-1 text-xs text-muted">{{ t('composer.mentions.notifies') }}</span>
    <UiChip v-for="{ id, name } in notified" :key="id" tone="accent" :icon="Bell">{{
      name
    }}</UiChip>
  </p>
</template>
