<script setup lang="ts">
import { AlarmClock, AlarmClockOff } from '@lucide/vue'
import { useText } from '../../../i18n/text'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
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
const unsnooze = () =>
  emit('change', changeOf('ticket.unsnooze', {}, t('views.snooze.ended')), false)
const canUnsnooze = () => isSearching.value || ['snoozed', 'all'].includes(filter.value.view)

const isOpen = useSnoozing({
  snooze,
  unsnooze,
  canSnooze: () => true,
  canUnsnooze,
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
    <UiMenuItem
      v-if="canUnsnooze()"
      :icon="AlarmClockOff"
      :label="t('views.snooze.end')"
      @select="unsnooze"
    />
  </SnoozeMenu>
</template>
