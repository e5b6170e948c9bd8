<script setup lang="ts">
import { CircleCheck, CircleDot } from '@lucide/vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiTime from '../../../ui/UiTime.vue'
import { useTicketRoute } from '../use-ticket-route'
import FactList from './FactList.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const t = useText()
const formats = useFormats()
const { changed } = useTicketRoute()

const facts = computed(() => {
  if (!detail.contact) return []
  const { country, locale, createdAt } = detail.contact
  return [
    { name: t('tickets.contact.country'), value: country ? formats.value.country(country) : '' },
    { name: t('tickets.contact.language'), value: locale ? formats.value.language(locale) : '' },
    { name: t('tickets.contact.since'), value: formats.value.day(createdAt) },
  ].filter(({ value }) => value)
})
</script>

<template>
  <FactList :title="t('tickets.contact.title')" :facts />
  <section v-if="detail.otherTickets.length > 0">
    <h3 class="mb-1 text-xs font-semibold">{{ t('tickets.contact.otherTickets') }}</h3>
    <RouterLink
      v-for="{ id, title, status, createdAt } in detail.otherTickets"
      :key="id"
      :to="changed({ id })"
      :title="t('tickets.filter.chip', { name: t(`tickets.statuses.${status}`), value: title })"
      class="-mx-1.5 flex h-7 items-center gap-2 rounded-sm px-1.5 hover:bg-hover"
    >
      <CircleCheck v-if="status === 'resolved'" class="text-muted" />
      <CircleDot v-else class="text-accent" />
      <bdi class="grow truncate text-left">{{ title }}</bdi>
      <UiTime :at="createdAt" as="day" />
    </RouterLink>
  </section>
  <FactList :title="t('tickets.imported')" :facts="detail.ticket.extra" />
</template>
