<script setup lang="ts">
import { ChevronsUpDown, DoorOpen, Link, Mail, Plus, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { ReceivedInvitation } from '#shared/team/invitation-endpoints'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import AnswerDialog from '../team/AnswerDialog.vue'
import RedeemDialog from '../team/RedeemDialog.vue'
import { useReceivedInvitations } from '../team/use-received-invitations'
import CompanyMark from './CompanyMark.vue'
import CreateCompanyDialog from './CreateCompanyDialog.vue'
import DeleteCompanyDialog from './DeleteCompanyDialog.vue'
import { useDesk } from './desk'
import { useSwitching } from './use-switching'

const t = useText()
const core = useCore()
const desk = useDesk()
const { choices, switchTo } = useSwitching()
const { invitations, reload } = useReceivedInvitations()
const answering = shallowRef<ReceivedInvitation>()
const dialog = ref<'create' | 'redeem' | 'leave' | 'delete'>()
const close = () => (dialog.value = undefined)

/** Neither an owner nor the last operator may. */
const mayLeave = computed(() =>
  desk.isPlatform
    ? desk.account.user.isOperator && desk.members.length > 1
    : desk.membership?.isOwner === false,
)
const leaving = computed(() => (desk.isPlatform ? 'stepDown' : 'leave'))
</script>

<template>
  <UiMenu @update:open="$event && reload()">
    <template #trigger>
      <button
        type="button"
        data-testid="company"
        class="relative flex h-9 min-w-0 items-center gap-1.5 rounded-sm pl-1.5 hover:bg-hover"
      >
        <CompanyMark :name="desk.companyName" :logo="desk.logo" />
        <span class="min-w-0 text-left *:block *:truncate">
          <bdi class="leading-4.5 font-semibold">{{ desk.companyName }}</bdi>
          <span v-if="desk.account.server.kind === 'demo'" class="text-xs leading-3.5 text-accent">
            {{ t('accounts.demoMark') }}
          </span>
        </span>
        <ChevronsUpDown class="-ml-1 size-3.5 text-muted" />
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
        :label="t(`team.${leaving}.action`)"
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
    :title="t(`team.${leaving}.title`, { company: desk.companyName })"
    :warning="t(`team.${leaving}.warning`)"
    :submit-label="t(`team.${leaving}.submit`)"
    :action="() => core.call('company.leave', {})"
    @close="close"
  />
</template>
