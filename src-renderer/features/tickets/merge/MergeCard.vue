<script setup lang="ts">
import { enumLabel } from '#shared/i18n/enums'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import UiTime from '../../../ui/UiTime.vue'
import VoteCount from '../../roadmap/VoteCount.vue'
import { contactNameOf } from '../contact-name'

defineProps<{ ticket: Ticket }>()
const t = useText()
</script>

<template>
  <div class="flex items-center gap-2">
    <div class="min-w-0 grow">
      <p class="flex gap-1.5">
        <span v-if="ticket.number" class="text-muted tabular-nums">#{{ ticket.number }}</span>
        <bdi class="truncate font-semibold" :title="ticket.title">{{ ticket.title }}</bdi>
      </p>
      <p class="truncate text-xs text-muted">
        <bdi>{{ contactNameOf(t, ticket) }}</bdi> · {{ enumLabel(t, 'status', ticket.status) }} ·
        <UiTime :at="ticket.createdAt" as="day" />
      </p>
    </div>
    <slot />
    <VoteCount v-if="ticket.votes > 0" :votes="ticket.votes" />
  </div>
</template>
