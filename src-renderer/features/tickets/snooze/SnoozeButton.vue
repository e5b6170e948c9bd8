<script setup lang="ts">
import { AlarmClock } from '@lucide/vue'
import { computed } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { lastSeenMessageId as latestIn } from '#shared/tickets/unseen'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { useDesk } from '../../companies/desk'
import { changeOf } from '../triage/use-changes'
import { useTicketActions } from '../use-ticket-actions'
import SnoozeMenu from './SnoozeMenu.vue'
import { useSnoozeWords } from './use-snooze-words'
import { useSnoozing } from './use-snoozing'

const { detail } = defineProps<{ detail: TicketDetail }>()

const t = useText()
const desk = useDesk()
const toasts = useToasts()
const { sentence } = useSnoozeWords()
const { apply, finish, lastSeenMessageId } = useTicketActions()
const canSnooze = computed(() => desk.can('tickets.edit') && detail.ticket.status !== 'resolved')

async function snooze(until: number | null): Promise<void> {
  const args = { until, lastSeenMessageId: lastSeenMessageId() }
  // If it is the customer's, the rule would let the snooze lapse without a word.
  if (args.lastSeenMessageId !== latestIn(detail.messages, desk.account.user.id)) {
    toasts.show({ text: t('views.snooze.unread') })
  } else {
    await finish(changeOf('ticket.snooze', args, sentence(until)))
  }
}

const isOpen = useSnoozing({
  snooze,
  unsnooze: () => apply(changeOf('ticket.unsnooze', {}, t('views.snooze.ended'))),
  canSnooze: () => canSnooze.value,
  canUnsnooze: () => canSnooze.value && detail.ticket.snoozed,
})
</script>

<template>
  <SnoozeMenu v-if="canSnooze" v-model:open="isOpen" @choose="snooze">
    <template #trigger>
      <UiIconButton :icon="AlarmClock" :label="t('app.shortcut.snooze')" shortcut="snooze" />
    </template>
  </SnoozeMenu>
</template>
