<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { useAfterPaint } from '../../../ui/after-paint'
import { MarkedText } from '../../../ui/text/marked-text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import { useDesk } from '../../companies/desk'
import PageLink from '../../companies/PageLink.vue'
import { nameOf } from '../../contacts/name-of'
import { contactNameOf } from '../contact-name'
import FurtherDetails from './FurtherDetails.vue'
import TagToggles from './TagToggles.vue'
import TriageFields from './TriageFields.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const isAssigning = defineModel<boolean>('assigning', { required: true })
const t = useText()
const desk = useDesk()
// The conversation comes first. What is seldom looked at follows a frame later.
const painted = useAfterPaint(() => detail)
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
      <FurtherDetails v-if="painted" :detail="painted" />
    </div>
  </aside>
</template>
