<script setup lang="ts">
import { CircleCheck, CircleDot } from '@lucide/vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'
import { enumLabel } from '#shared/i18n/enums'
import type { TicketLink } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import UiTime from '../../../ui/UiTime.vue'

defineProps<{
  title: string
  tickets: readonly TicketLink[]
  to: (id: string) => RouteLocationRaw
}>()
const t = useText()
</script>

<template>
  <section v-if="tickets.length > 0">
    <h3 class="mb-1 text-xs font-semibold">{{ title }}</h3>
    <RouterLink
      v-for="ticket in tickets"
      :key="ticket.id"
      :to="to(ticket.id)"
      :title="
        t('tickets.filter.chip', {
          name: enumLabel(t, 'status', ticket.status),
          value: ticket.title,
        })
      "
      class="-mx-1.5 flex h-7 items-center gap-2 rounded-sm px-1.5 hover:bg-hover"
    >
      <CircleCheck v-if="ticket.status === 'resolved'" class="text-muted" />
      <CircleDot v-else class="text-accent" />
      <bdi class="grow truncate text-left">{{ ticket.title }}</bdi>
      <UiTime :at="ticket.createdAt" as="day" />
    </RouterLink>
  </section>
</template>
