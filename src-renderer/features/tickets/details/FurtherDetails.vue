<script setup lang="ts">
import type { TicketDetail } from '#shared/tickets/bridge'
import ActivityLink from '../../activity/ActivityLink.vue'
import { useDesk } from '../../companies/desk'
import PlanFields from '../../roadmap/PlanFields.vue'
import TicketVotes from '../../roadmap/TicketVotes.vue'
import LinkedTickets from '../merge/LinkedTickets.vue'
import SimilarTickets from '../merge/SimilarTickets.vue'
import ContactFacts from './ContactFacts.vue'
import TicketOrigin from './TicketOrigin.vue'

defineProps<{ detail: TicketDetail }>()
const desk = useDesk()
</script>

<template>
  <LinkedTickets :id="detail.ticket.id" />
  <SimilarTickets :id="detail.ticket.id" />
  <template v-if="!desk.isPlatform && detail.ticket.duplicateOfId === null">
    <PlanFields :ticket="detail.ticket" />
    <TicketVotes
      v-if="detail.ticket.classification === 'feature_request' || detail.ticket.votes > 0"
      :key="detail.ticket.id"
      :ticket="detail.ticket"
    />
  </template>
  <TicketOrigin :ticket="detail.ticket" />
  <ContactFacts :detail :contact="desk.can('contacts.view') ? detail.contact : null" />
  <div v-if="desk.can('activity.view')"><ActivityLink :ticket="detail.ticket.id" /></div>
</template>
