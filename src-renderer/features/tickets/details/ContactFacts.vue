<script setup lang="ts">
import { computed } from 'vue'
import type { Contact } from '#shared/contacts/contact'
import { isDefined } from '#shared/segments/segment'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiFacts from '../../../ui/UiFacts.vue'
import { useDesk } from '../../companies/desk'
import { factsOf } from '../../contacts/facts'
import { useTicketRoute } from '../use-ticket-route'
import TicketLinks from './TicketLinks.vue'

const { contact } = defineProps<{ detail: TicketDetail; contact: Contact | null }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { changed } = useTicketRoute()

/** What helps with an answer. The rest is on the contact's page. */
const facts = computed(() => {
  if (!contact) return []
  return [
    ...factsOf(t, formats.value, contact).filter(({ field }) =>
      ['claimedEmail', 'country', 'locale', 'createdAt'].includes(field),
    ),
    ...contact.segments
      .filter((link) => isDefined(desk.segments, link))
      .map(({ segment, value }) => ({ name: segment, value })),
  ]
})
</script>

<template>
  <UiFacts :title="t('tickets.contact.title')" :facts />
  <TicketLinks
    :title="t('tickets.contact.otherTickets')"
    :tickets="detail.otherTickets"
    :to="(id) => changed({ id })"
  />
  <UiFacts :title="t('tickets.imported')" :facts="detail.ticket.extra" />
</template>
