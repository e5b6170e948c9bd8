<script setup lang="ts">
import { RouterLink } from 'vue-router'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { MarkedText } from '../../../ui/text/marked-text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import { contactNameOf } from '../contact-name'
import ContactFacts from './ContactFacts.vue'
import TagToggles from './TagToggles.vue'
import TriageFields from './TriageFields.vue'

defineProps<{ detail: TicketDetail }>()
const isAssigning = defineModel<boolean>('assigning', { required: true })
const t = useText()
</script>

<template>
  <aside :aria-label="t('tickets.details')" class="flex flex-col">
    <div class="pane-header">
      <UiAvatar :name="contactNameOf(t, detail.ticket)" />
      <div class="flex min-w-0 flex-col *:truncate *:text-left">
        <RouterLink
          :to="{ name: 'contacts', params: { id: detail.ticket.contactId } }"
          :title="t('contacts.open')"
          class="leading-4 font-semibold hover:underline"
          ><MarkedText :text="contactNameOf(t, detail.ticket)"
        /></RouterLink>
        <MarkedText
          v-if="detail.ticket.contactName && detail.ticket.contactEmail"
          :text="detail.ticket.contactEmail"
          :title="detail.ticket.contactEmail"
          class="text-xs text-muted"
        />
      </div>
    </div>
    <div class="divide-y overflow-y-auto *:px-4 *:py-3">
      <TriageFields v-model:assigning="isAssigning" :detail />
      <TagToggles :detail />
      <ContactFacts :detail />
    </div>
  </aside>
</template>
