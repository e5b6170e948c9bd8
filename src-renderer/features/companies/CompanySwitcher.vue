<script setup lang="ts">
import { ChevronsUpDown, DoorOpen, Link, Mail, Plus, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { ReceivedInvitation } from '#shared/team/invitation-endpoints'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiChip from '../../ui/UiChip.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import AnswerDialog from '../team/AnswerDialog.vue'
import RedeemDialog from '../team/RedeemDialog.vue'
import CompanyMark from './CompanyMark.vue'
import CreateCompanyDialog from './CreateCompanyDialog.vue'
import DeleteCompanyDialog from './DeleteCompanyDialog.vue'
import { useDesk } from './desk'
import { useSwitching } from './use-switching'

const t = useText()
const core = useCore()
const desk = useDesk()
const { choices, switchTo } = useSwitching()
const received = useServer('invitations.received', {})
const invitations = computed(() => received.data?.data ?? [])
const answering = shallowRef<ReceivedInvitation>()
const dialog = ref<'create' | 'redeem' | 'leave' | 'delete'>()
const close = () => (dialog.value = undefined)

const mayLeave = computed(() =>
  desk.isPlatform ? desk.account.user.isOperator : desk.membership?.isOwner === false,
)
</script>

<template>
  <UiMenu @update:open="$event && received.reload()">
    <template #trigger>
      <button
        type="button"
        data-testid="company"
        class="relative flex h-9 min-w-0 items-center gap-2 rounded-sm px-1.5 hover:bg-hover"
      >
        <CompanyMark />
        <span dir="auto" class="truncate text-body font-semibold">{{ desk.companyName }}</span>
        <UiChip v-if="desk.account.server.kind === 'demo'" tone="accent">
          {{ t('accounts.demoMark') }}
        </UiChip>
        <ChevronsUpDown v-else class="text-muted" />
        <span
          v-if="invitations.length > 0"
          role="img"
          :aria-label="t('invitations.received.waiting', { count: invitations.length })"
          class="absolute top-0.5 left-6.5 size-2.5 rounded-full bg-accent ring-2 ring-sidebar"
        />
      </button>
    </template>
    <UiMenuItem
      v-for="company in choices"
      :key="company.id"
      :label="company.name"
      :checked="company.id === desk.account.company.id"
      @select="switchTo(company)"
    >
      <UiAvatar :name="company.name" small />
    </UiMenuItem>
    <template v-if="desk.account.user.state === 'active'">
      <hr v-if="choices.length > 0" class="-mx-1 my-1" />
      <UiMenuItem
        v-for="invitation in invitations"
        :key="invitation.id"
        :icon="Mail"
        :label="t('invitations.received.item', { company: invitation.company_name })"
        class="font-medium"
        @select="answering = invitation"
      />
      <UiMenuItem :icon="Plus" :label="t('companies.create.action')" @select="dialog = 'create'" />
      <UiMenuItem
        :icon="Link"
        :label="t('invitations.redeem.action')"
        @select="dialog = 'redeem'"
      />
      <UiMenuItem
        v-if="mayLeave"
        :icon="DoorOpen"
        :label="t(desk.isPlatform ? 'team.leave.asOperator' : 'team.leave.action')"
        @select="dialog = 'leave'"
      />
      <!-- A block closes the settings, where this usually is. -->
      <UiMenuItem
        v-if="desk.block && desk.membership?.isOwner"
        :icon="Trash2"
        :label="t('companies.delete.action')"
        @select="dialog = 'delete'"
      />
    </template>
  </UiMenu>
  <AnswerDialog v-if="answering" :invitation="answering" @close="answering = undefined" />
  <CreateCompanyDialog v-if="dialog === 'create'" @close="close" />
  <RedeemDialog v-else-if="dialog === 'redeem'" @close="close" />
  <DeleteCompanyDialog v-else-if="dialog === 'delete'" @close="close" />
  <UiConfirm
    v-else-if="dialog === 'leave'"
    :title="t('team.leave.title', { company: desk.companyName })"
    :warning="t('team.leave.warning')"
    :submit-label="t('team.leave.submit')"
    :action="() => core.call('company.leave', {})"
    @close="close"
  />
</template>
