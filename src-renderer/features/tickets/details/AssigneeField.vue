<script setup lang="ts">
import { CircleDashed } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../../i18n/text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import { useDesk } from '../../companies/desk'
import { useAssignable } from '../triage/use-assignable'
import { useTicketActions } from '../use-ticket-actions'

const { assigneeId } = defineProps<{ assigneeId: string | null }>()
const isOpen = defineModel<boolean>('open', { required: true })

const t = useText()
const desk = useDesk()
const actions = useTicketActions()
const assignee = computed(() => desk.everMember(assigneeId))
const offered = useAssignable(() => assigneeId)
</script>

<template>
  <UiMenu v-model:open="isOpen">
    <template #trigger>
      <button
        type="button"
        :disabled="!desk.can('tickets.edit')"
        :title="desk.can('tickets.edit') ? t('tickets.changeAssignee') : undefined"
        class="-ml-1 flex h-6 w-fit max-w-full items-center gap-1.5 rounded-sm px-1 enabled:hover:bg-hover"
      >
        <UiAvatar v-if="assignee" :name="assignee.name" small />
        <CircleDashed v-else class="mx-0.5 text-muted" />
        <span class="truncate">{{
          assignee?.name ?? t(assigneeId ? 'tickets.formerMember' : 'tickets.nobody')
        }}</span>
      </button>
    </template>
    <UiMenuItem
      v-for="member in offered"
      :key="member.id"
      :label="member.name"
      :checked="member.id === assigneeId"
      @select="actions.assign(member.id)"
    >
      <UiAvatar :name="member.name" small />
    </UiMenuItem>
    <UiMenuItem
      :label="t('tickets.nobody')"
      :checked="assigneeId === null"
      @select="actions.assign(null)"
    >
      <CircleDashed class="mx-0.5 text-muted" />
    </UiMenuItem>
  </UiMenu>
</template>
