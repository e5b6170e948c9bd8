<script setup lang="ts">
import { computed } from 'vue'
import { enumLabel } from '#shared/i18n/enums'
import type { TicketDetail } from '#shared/tickets/bridge'
import { priorities, statuses } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useDesk } from '../../companies/desk'
import { statusTones } from '../tones'
import { useTicketActions } from '../use-ticket-actions'
import AssigneeField from './AssigneeField.vue'
import MenuChip from './MenuChip.vue'
import ToggleChip from './ToggleChip.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()
const isAssigning = defineModel<boolean>('assigning', { required: true })

const t = useText()
const desk = useDesk()
const actions = useTicketActions()
const ticket = computed(() => detail.ticket)
const canEdit = computed(() => desk.can('tickets.edit'))
const offeredStatuses = computed(() =>
  statuses.filter((status) => status !== 'resolved' || desk.can('tickets.reply')),
)
</script>

<template>
  <div
    class="grid min-w-0 grid-cols-[minmax(60px,max-content)_minmax(0,1fr)] items-center gap-x-2 gap-y-2"
  >
    <span class="text-muted">{{ t('tickets.fields.status') }}</span>
    <MenuChip
      :value="enumLabel(t, 'status', ticket.status)"
      :title="t('tickets.changeStatus')"
      :tone="statusTones[ticket.status]"
      :readonly="!canEdit"
    >
      <UiMenuItem
        v-for="status in offeredStatuses"
        :key="status"
        :label="enumLabel(t, 'status', status)"
        :checked="status === ticket.status"
        @select="status !== ticket.status && actions.setStatus(status)"
      />
    </MenuChip>

    <span class="text-muted">{{ t('tickets.fields.priority') }}</span>
    <div role="group" :aria-label="t('tickets.fields.priority')" class="-mr-2 flex flex-wrap gap-1">
      <ToggleChip
        v-for="priority in priorities"
        :key="priority"
        :tone="priority !== ticket.priority ? 'plain' : priority === 'high' ? 'danger' : 'accent'"
        :on="priority === ticket.priority"
        :readonly="!canEdit"
        @toggle="priority !== ticket.priority && actions.setPriority(priority)"
      >
        {{ enumLabel(t, 'priority', priority) }}
      </ToggleChip>
    </div>

    <span class="text-muted">{{ t('tickets.fields.assignee') }}</span>
    <AssigneeField v-model:open="isAssigning" :assignee-id="ticket.assigneeId" />

    <template v-if="canEdit || ticket.locked">
      <span class="text-muted">{{ t('tickets.lock.title') }}</span>
      <div class="flex h-6 items-center gap-2">
        <UiSwitch
          v-if="canEdit"
          :model-value="ticket.locked"
          :label="t('tickets.lock.label')"
          :title="t('tickets.lock.label')"
          @update:model-value="actions.setLocked"
        />
        <span v-if="ticket.locked" class="truncate text-xs text-muted">{{
          t('tickets.lock.effect')
        }}</span>
      </div>
    </template>
  </div>
</template>
