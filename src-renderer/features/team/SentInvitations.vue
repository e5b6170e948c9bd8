<script setup lang="ts">
import { Link, Mail } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { IssuedInvitation, ListedInvitation } from '#shared/team/invitation-endpoints'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import InviteForm from './InviteForm.vue'
import IssuedLink from './IssuedLink.vue'

const isInviting = defineModel<boolean>('inviting', { required: true })
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const sent = useServer('invitations.list', {}, ['member', 'role'])
const issued = shallowRef<IssuedInvitation>()

function summaryOf(invitation: ListedInvitation): string {
  const roles = desk.roles.filter(({ id }) => invitation.role_ids.includes(id))
  const date = formats.value.day(Date.parse(invitation.expires_at))
  const parts = [
    roles.map(({ name }) => name).join(', '),
    t('invitations.list.from', { name: invitation.inviter_name }),
    invitation.state === 'pending' && t('invitations.list.until', { date }),
  ]
  return parts.filter(Boolean).join(' · ')
}

async function renew({ id }: ListedInvitation): Promise<void> {
  issued.value = await core.call('invitations.renew', { id })
}

async function withdraw({ id }: ListedInvitation): Promise<void> {
  await core.call('invitations.withdraw', { id })
  toasts.show({ text: t('invitations.list.withdrawn') })
}

function close(): void {
  isInviting.value = false
  issued.value = undefined
}
</script>

<template>
  <div class="flex flex-col gap-3 border-t px-4 pt-6">
    <ServerNotice v-if="desk.isOnline" :of="sent" />
    <UiSection v-if="sent.data" :title="t('invitations.list.title')">
      <div
        v-for="invitation in sent.data.data"
        :key="invitation.id"
        class="flex flex-wrap items-center gap-x-3 gap-y-1"
      >
        <component :is="invitation.email ? Mail : Link" class="text-muted" />
        <div class="min-w-0 grow basis-40">
          <p class="truncate font-medium">{{ invitation.email ?? t('invitations.list.byLink') }}</p>
          <p class="truncate text-xs text-muted">{{ summaryOf(invitation) }}</p>
        </div>
        <UiChip v-if="invitation.state !== 'pending'" tone="warning">{{
          t(`invitations.list.${invitation.state}`)
        }}</UiChip>
        <div class="ml-auto flex">
          <UiButton
            tone="quiet"
            :title="t('invitations.list.renewHint')"
            :disabled="!desk.isOnline"
            @click="toasts.attempt(renew(invitation))"
            >{{ t('invitations.list.renew') }}</UiButton
          >
          <UiButton
            tone="quiet"
            :disabled="!desk.isOnline"
            @click="toasts.attempt(withdraw(invitation))"
            >{{ t('invitations.list.withdraw') }}</UiButton
          >
        </div>
      </div>
      <p v-if="sent.data.data.length === 0" class="text-muted">{{ t('invitations.list.none') }}</p>
    </UiSection>
    <UiDialog
      v-if="issued || isInviting"
      open
      wide
      :title="
        t(
          issued
            ? 'invitations.issued.title'
            : desk.isPlatform
              ? 'invitations.invite.operatorTitle'
              : 'invitations.invite.title',
        )
      "
      @update:open="close"
    >
      <IssuedLink v-if="issued" :issued @done="close" />
      <InviteForm
        v-else
        :lacks-mail="sent.data?.sends_mail === false"
        @issued="issued = $event"
        @cancel="close"
      />
    </UiDialog>
  </div>
</template>
