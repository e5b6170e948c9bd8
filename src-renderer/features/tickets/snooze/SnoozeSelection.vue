<script setup lang="ts">
import { AlarmClock } from '@lucide/vue'
import { useText } from '../../../i18n/text'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { changeOf, type Change } from '../triage/use-changes'
import { useTicketRoute } from '../use-ticket-route'
import SnoozeMenu from './SnoozeMenu.vue'
import { useSnoozeWords } from './use-snooze-words'
import { useSnoozing } from './use-snoozing'

const { leadsAs } = defineProps<{ leadsAs: () => string | undefined; disabled: boolean }>()
const emit = defineEmits<{ change: [change: Change, finishes: boolean] }>()

const t = useText()
const { sentence } = useSnoozeWords()
const { filter, isSearching } = useTicketRoute()

const snooze = (until: number | null) =>
  emit('change', changeOf('ticket.snooze', { until }, sentence(until)), true)

const isOpen = useSnoozing({
  snooze,
  unsnooze: () => emit('change', changeOf('ticket.unsnooze', {}, t('views.snooze.ended')), false),
  canSnooze: () => true,
  canUnsnooze: () => isSearching.value || ['snoozed', 'all'].includes(filter.value.view),
  leadsAs: () => leadsAs(),
})
</script>

<template>
  <SnoozeMenu v-model:open="isOpen" @choose="snooze">
    <template #trigger>
      <UiIconButton
        :icon="AlarmClock"
        :label="t('app.shortcut.snooze')"
        shortcut="snooze"
        :disabled
      />
    </template>
  </SnoozeMenu>
</template>
