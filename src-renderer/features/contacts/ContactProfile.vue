<script setup lang="ts">
import { Pencil, Trash2, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { ContactDetail } from '#shared/contacts/bridge'
import { isIdentified } from '#shared/contacts/contact'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiFacts from '../../ui/UiFacts.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import ContactNotifications from '../notifications/ContactNotifications.vue'
import SegmentPicker from '../segments/SegmentPicker.vue'
import TicketLinks from '../tickets/details/TicketLinks.vue'
import ContactAvatar from './ContactAvatar.vue'
import ContactForm from './ContactForm.vue'
import EmptySection from './EmptySection.vue'
import { factsOf } from './facts'
import { nameOf } from './name-of'

const { detail } = defineProps<{ detail: ContactDetail }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const { data: unsent } = useQuery('outbox.list', { subjectId: detail.contact.id })
const name = computed(() => nameOf(t, detail.contact))
const isEditing = ref(false)
const isDeleting = ref(false)
const ticketRoute = (id: string) => ({ name: 'tickets', params: { view: 'all', id } })

const warning = computed(() => {
  const { tickets, votesReceived } = detail
  const own = t(
    tickets.length > 0 ? 'contacts.delete.warning' : 'contacts.delete.warningNoTickets',
    { count: tickets.length },
  )
  return votesReceived > 0 ? `${own} ${t('contacts.delete.votes', { count: votesReceived })}` : own
})

async function erase(): Promise<void> {
  await core.mutate('contact.delete', { contactId: detail.contact.id })
  emit('close')
}
</script>

<template>
  <div class="pane-header gap-0.5 pr-2.5">
    <ContactAvatar :contact="detail.contact" class="mr-1.5" />
    <h2 class="truncate text-body font-semibold">
      <bdi>{{ name }}</bdi>
    </h2>
    <UiChip v-if="!isIdentified(detail.contact)" class="ml-1.5">{{
      t('contacts.kinds.anonymous')
    }}</UiChip>
    <span class="grow" />
    <UiIconButton
      v-if="desk.can('contacts.edit')"
      :icon="Pencil"
      :label="t('contacts.edit')"
      @click="isEditing = true"
    />
    <UiIconButton
      v-if="desk.can('contacts.delete')"
      :icon="Trash2"
      :label="t('contacts.delete.title')"
      @click="isDeleting = true"
    />
    <UiIconButton :icon="X" :label="t('app.close')" shortcut="back" @click="emit('close')" />
  </div>
  <div class="divide-y overflow-y-auto *:px-4 *:py-3">
    <p v-if="unsent?.length" class="bg-warning-tint py-2! text-xs text-warning">
      {{
        t(
          unsent.every(({ state }) => state === 'pending')
            ? 'tickets.signs.pending'
            : 'tickets.signs.stuck',
        )
      }}
    </p>
    <UiFacts :title="t('contacts.profile')" :facts="factsOf(t, formats, detail.contact)" />
    <SegmentPicker v-if="desk.segments.length > 0" :contact="detail.contact" />
    <EmptySection v-else :title="t('segments.title')" :text="t('segments.noneYet')" />
    <UiFacts
      v-if="detail.contact.info.length > 0"
      :title="t('contacts.fields.info')"
      :facts="detail.contact.info"
    />
    <EmptySection
      v-else-if="desk.can('contacts.edit')"
      :title="t('contacts.fields.info')"
      :text="t('contacts.noInfo')"
    />
    <template v-if="desk.can('tickets.view')">
      <TicketLinks
        v-if="detail.tickets.length > 0"
        :title="t('tickets.title')"
        :tickets="detail.tickets"
        :to="ticketRoute"
      />
      <EmptySection v-else :title="t('tickets.title')" :text="t('contacts.noTickets')" />
      <TicketLinks
        v-if="detail.votes.length > 0"
        :title="t('votes.title')"
        :tickets="detail.votes"
        :to="ticketRoute"
      />
      <EmptySection v-else :title="t('votes.title')" :text="t('contacts.noVotes')" />
    </template>
    <ContactNotifications :contact-id="detail.contact.id" />
  </div>

  <UiDialog v-model:open="isEditing" :title="t('contacts.edit')" wide>
    <ContactForm :contact="detail.contact" @close="isEditing = false" />
  </UiDialog>
  <UiConfirm
    v-if="isDeleting"
    :title="t('contacts.delete.question', { name })"
    :warning
    :action="erase"
    @close="isDeleting = false"
  />
</template>
