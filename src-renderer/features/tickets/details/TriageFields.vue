<script setup lang="ts">
import { ChevronDown, CircleDashed } from '@lucide/vue'
import { computed } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { priorities, statuses } from '#shared/tickets/ticket'
import { useText } from '../../../i18n/text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiChip from '../../../ui/UiChip.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import UiSwitch from '../../../ui/UiSwitch.vue'
import { useDesk } from '../../companies/desk'
import { statusTones } from '../tones'
import { useTicketActions } from '../use-ticket-actions'

const { detail } = defineProps<{ detail: TicketDetail }>()
const isAssigning = defineModel<boolean>('assigning', { required: true })

const t = useText()
const desk = useDesk()
const actions = useTicketActions()
const ticket = computed(() => detail.ticket)
const assignee = computed(() => desk.everMember(ticket.value.assigneeId))
</script>

<template>
  <fieldset
    :disabled="!desk.can('tickets.edit')"
    class="grid min-w-0 grid-cols-[60px_minmax(0,1fr)] items-center gap-x-2 gap-y-2"
  >
    <span class="text-muted">{{ t('tickets.fields.status') }}</span>
    <UiMenu>
      <template #trigger>
        <UiChip
          as="button"
          :tone="statusTones[ticket.status]"
          :icon="ChevronDown"
          class="w-fit flex-row-reverse"
          :title="t('tickets.changeStatus')"
        >
          {{ t(`tickets.statuses.${ticket.status}`) }}
        </UiChip>
      </template>
      <UiMenuItem
        v-for="status in statuses"
        :key="status"
        :label="t(`tickets.statuses.${status}`)"
        :checked="status === ticket.status"
        @select="status !== ticket.status && actions.setStatus(status)"
      />
    </UiMenu>

    <span class="text-muted">{{ t('tickets.fields.priority') }}</span>
    <div role="group" :aria-label="t('tickets.fields.priority')" class="-mr-2 flex flex-wrap gap-1">
      <UiChip
        v-for="priority in priorities"
        :key="priority"
        as="button"
        :tone="priority !== ticket.priority ? 'plain' : priority === 'high' ? 'danger' : 'accent'"
        :aria-pressed="priority === ticket.priority"
        @click="priority !== ticket.priority && actions.setPriority(priority)"
      >
        {{ t(`tickets.priorities.${priority}`) }}
      </UiChip>
    </div>

    <span class="text-muted">{{ t('tickets.fields.assignee') }}</span>
    <UiMenu v-model:open="isAssigning">
      <template #trigger>
        <button
          type="button"
          :title="t('tickets.changeAssignee')"
          class="-ml-1 flex h-6 w-fit max-w-full items-center gap-1.5 rounded-sm px-1 enabled:hover:bg-hover"
        >
          <UiAvatar v-if="assignee" :name="assignee.name" small />
          <CircleDashed v-else class="mx-0.5 text-muted" />
          <span class="truncate">{{
            assignee?.name ?? t(ticket.assigneeId ? 'tickets.formerMember' : 'tickets.nobody')
          }}</span>
        </button>
      </template>
      <UiMenuItem
        v-for="member in desk.members"
        :key="member.id"
        :label="member.name"
        :checked="member.id === ticket.assigneeId"
        @select="actions.assign(member.id)"
      >
        <UiAvatar :name="member.name" small />
      </UiMenuItem>
      <UiMenuItem
        :label="t('tickets.nobody')"
        :checked="ticket.assigneeId === null"
        @select="actions.assign(null)"
      >
        <CircleDashed class="mx-0.5 text-muted" />
      </UiMenuItem>
    </UiMenu>

    <span class="text-muted">{{ t('tickets.lock.title') }}</span>
    <div class="flex h-6 items-center gap-2">
      <UiSwitch
        :model-value="ticket.locked"
        :label="t('tickets.lock.label')"
        :title="t('tickets.lock.label')"
        @update:model-value="actions.setLocked"
      />
      <span v-if="ticket.locked" class="truncate text-xs text-muted">{{
        t('tickets.lock.effect')
      }}</span>
    </div>
  </fieldset>
</template>
