<script setup lang="ts">
import { ArrowLeft, Check, PanelRight, Pencil, RotateCcw } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { useLayout } from '../../../ui/layout'
import { useShortcut } from '../../../ui/shortcuts'
import { MarkedText } from '../../../ui/text/marked-text'
import UiButton from '../../../ui/UiButton.vue'
import UiDialog from '../../../ui/UiDialog.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { useDesk } from '../../companies/desk'
import EditTicketForm from '../forms/EditTicketForm.vue'
import SnoozeButton from '../snooze/SnoozeButton.vue'
import { useTicketActions } from '../use-ticket-actions'
import { useTicketRoute } from '../use-ticket-route'

const { detail } = defineProps<{ detail: TicketDetail }>()
const emit = defineEmits<{ details: [] }>()

const t = useText()
const desk = useDesk()
const layout = useLayout()
const { isGrid, go } = useTicketRoute()
const { resolveOrReopen } = useTicketActions()
const isEditing = ref(false)
const isResolved = computed(() => detail.ticket.status === 'resolved')

watch(
  () => detail.ticket.id,
  () => (isEditing.value = false),
)
useShortcut('resolve', resolveOrReopen, { when: () => desk.can('tickets.reply') })
offerActions(() =>
  desk.can('tickets.edit')
    ? [{ label: t('tickets.edit.title'), icon: Pencil, run: () => (isEditing.value = true) }]
    : [],
)
</script>

<template>
  <div class="pane-header">
    <UiIconButton
      v-if="isGrid || !layout.fitsTwoPanes"
      :icon="ArrowLeft"
      :label="t('tickets.backToList')"
      class="-ml-1.5"
      @click="go({ id: undefined })"
    />
    <span v-if="detail.ticket.number" class="text-body text-muted"
      >#{{ detail.ticket.number }}</span
    >
    <h2 class="flex min-w-0 text-body font-semibold" :title="detail.ticket.title">
      <MarkedText :text="detail.ticket.title" class="truncate" />
    </h2>
    <UiIconButton
      v-if="desk.can('tickets.edit')"
      :icon="Pencil"
      :label="t('tickets.edit.title')"
      class="-ml-1 *:size-3.5"
      @click="isEditing = true"
    />
    <span class="-ml-2 grow" />
    <SnoozeButton :detail />
    <UiButton
      v-if="desk.can('tickets.reply')"
      :icon="isResolved ? RotateCcw : Check"
      shortcut="resolve"
      @click="resolveOrReopen"
    >
      {{ t(isResolved ? 'tickets.reopen' : 'tickets.resolve') }}
    </UiButton>
    <UiIconButton
      v-if="!layout.fitsDetails"
      :icon="PanelRight"
      :label="t('tickets.details')"
      @click="emit('details')"
    />
    <UiDialog v-model:open="isEditing" :title="t('tickets.edit.title')" wide>
      <EditTicketForm :key="detail.ticket.id" :detail @close="isEditing = false" />
    </UiDialog>
  </div>
</template>
