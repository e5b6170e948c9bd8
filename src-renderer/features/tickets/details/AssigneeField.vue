<script setup lang="ts">
import { CircleDashed } from '@lucide/vue'
import { computed } from 'vue'
import type { Member } from '#shared/companies/company'
import { decide } from '#shared/companies/decide'
import { useText } from '../../../i18n/text'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import { useDesk } from '../../companies/desk'
import { useTicketActions } from '../use-ticket-actions'

const { assigneeId } = defineProps<{ assigneeId: string | null }>()
const isOpen = defineModel<boolean>('open', { required: true })

const t = useText()
const desk = useDesk()
const actions = useTicketActions()
const assignee = computed(() => desk.everMember(assigneeId))

/** A ticket that went to anyone else would lie where nobody looks. */
function seesTickets(member: Member): boolean {
  const { company, roles, isPlatform: isOperator } = desk
  if (!company || member.id === desk.me?.id) return true
  return decide({ isOperator, company, member, roles }, 'tickets.view').allowed
}
const offered = computed(() =>
  desk.members.filter((member) => member.id === assigneeId || seesTickets(member)),
)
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
