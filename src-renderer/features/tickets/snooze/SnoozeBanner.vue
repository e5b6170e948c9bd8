<script setup lang="ts">
import { AlarmClock } from '@lucide/vue'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiChip from '../../../ui/UiChip.vue'
import { useDesk } from '../../companies/desk'
import { changeOf } from '../triage/use-changes'
import { useTicketActions } from '../use-ticket-actions'
import { useSnoozeWords } from './use-snooze-words'

defineProps<{ ticket: Ticket }>()

const t = useText()
const desk = useDesk()
const formats = useFormats()
const { sentence } = useSnoozeWords()
const { apply } = useTicketActions()
</script>

<template>
  <div v-if="ticket.snoozed" class="flex h-10 shrink-0 items-center gap-2 border-b bg-sunken px-4">
    <AlarmClock class="text-muted" />
    <p class="grow truncate" :title="ticket.snoozedUntil ? formats.full(ticket.snoozedUntil) : ''">
      {{ sentence(ticket.snoozedUntil) }}
    </p>
    <UiChip
      v-if="desk.can('tickets.edit')"
      as="button"
      @click="apply(changeOf('ticket.unsnooze', {}, t('views.snooze.ended')))"
    >
      {{ t('views.snooze.end') }}
    </UiChip>
  </div>
</template>
