<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { useAfterFirstPaint } from '../../../ui/after-first-paint'
import { MarkedText } from '../../../ui/text/marked-text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import ActivityLink from '../../activity/ActivityLink.vue'
import { useDesk } from '../../companies/desk'
import PageLink from '../../companies/PageLink.vue'
import { nameOf } from '../../contacts/name-of'
import PlanFields from '../../roadmap/PlanFields.vue'
import TicketVotes from '../../roadmap/TicketVotes.vue'
import { contactNameOf } from '../contact-name'
import LinkedTickets from '../merge/LinkedTickets.vue'
import SimilarTickets from '../merge/SimilarTickets.vue'
import ContactFacts from './ContactFacts.vue'
import TagToggles from './TagToggles.vue'
import TicketOrigin from './TicketOrigin.vue'
import TriageFields from './TriageFields.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const isAssigning = defineModel<boolean>('assigning', { required: true })
const t = useText()
const desk = useDesk()
// The conversation comes first. What is seldom looked at follows a frame later.
const isPainted = useAfterFirstPaint()
/** A contact in the reduced view has no name, and is there only to be counted. */
const contact = computed(() => (desk.can('contacts.view') ? detail.contact : null))
const name = computed(() =>
  contact.value ? nameOf(t, contact.value) : contactNameOf(t, detail.ticket),
)
</script>

<template>
  <aside :aria-label="t('tickets.details')" class="flex flex-col">
    <div class="pane-header">
      <UiAvatar :name />
      <PageLink
        v-slot="{ isLink }"
        :to="{ name: 'contacts', params: { id: detail.ticket.contactId } }"
        :link-title="t('contacts.open')"
        link-class="group"
        class="flex min-w-0 items-center gap-1 font-semibold"
      >
        <MarkedText :text="name" class="truncate group-hover:underline" />
        <ChevronRight v-if="isLink" class="text-muted" />
      </PageLink>
    </div>
    <div class="divide-y overflow-y-auto *:px-4 *:py-3">
      <!-- On a line of its own, and wrapped, so that all of a long address can be read and copied. -->
      <p v-if="detail.ticket.contactEmail" class="py-2! text-xs wrap-anywhere text-muted">
        <MarkedText :text="detail.ticket.contactEmail" />
      </p>
      <TriageFields v-model:assigning="isAssigning" :detail />
      <TagToggles :detail />
      <template v-if="isPainted">
        <LinkedTickets :id="detail.ticket.id" />
        <SimilarTickets :id="detail.ticket.id" />
        <template v-if="!desk.isPlatform && detail.ticket.duplicateOfId === null"
          ><PlanFields :key="detail.ticket.id" :ticket="detail.ticket" />
          <TicketVotes
            v-if="detail.ticket.classification === 'feature_request' || detail.ticket.votes > 0"
            :key="`votes of ${detail.ticket.id}`"
            :ticket="detail.ticket"
        /></template>
        <TicketOrigin :ticket="detail.ticket" />
        <ContactFacts :detail :contact />
        <div v-if="desk.can('activity.view')"><ActivityLink :ticket="detail.ticket.id" /></div>
      </template>
    </div>
  </aside>
</template>
