<script setup lang="ts">
import { CircleCheck, CircleDot, Merge } from '@lucide/vue'
import { RouterLink } from 'vue-router'
import { enumLabel } from '#shared/i18n/enums'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { contactNameOf } from '../contact-name'
import { useTicketRoute } from '../use-ticket-route'
import { shortNameOf } from './ticket-name'

defineProps<{
  tickets: readonly Ticket[]
  /** With a listener, each has a button for it. */
  onMerge?: (ticket: Ticket) => void
}>()
const t = useText()
const { changed } = useTicketRoute()
</script>

<template>
  <ul class="-mx-1.5">
    <li v-for="ticket in tickets" :key="ticket.id" class="group flex items-center">
      <RouterLink
        :to="changed({ id: ticket.id })"
        :title="
          t('tickets.filter.chip', {
            name: enumLabel(t, 'status', ticket.status),
            value: ticket.title,
          })
        "
        class="flex min-w-0 grow gap-2 rounded-sm px-1.5 py-1 hover:bg-hover"
      >
        <CircleCheck v-if="ticket.status === 'resolved'" class="mt-0.5 text-muted" />
        <CircleDot v-else class="mt-0.5 text-accent" />
        <span class="min-w-0">
          <bdi class="block truncate text-left">{{ ticket.title }}</bdi>
          <span class="block truncate text-xs text-muted">
            <template v-if="ticket.number">#{{ ticket.number }} · </template>
            <bdi>{{ contactNameOf(t, ticket) }}</bdi>
          </span>
        </span>
      </RouterLink>
      <UiIconButton
        v-if="onMerge"
        :icon="Merge"
        :label="t('merge.startWith', { ticket: shortNameOf(t, ticket) })"
        class="opacity-0 group-focus-within:opacity-100 group-hover:opacity-100"
        @click="onMerge(ticket)"
      />
    </li>
  </ul>
</template>
