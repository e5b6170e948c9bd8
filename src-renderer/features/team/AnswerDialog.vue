<script setup lang="ts">
import type { ReceivedInvitation } from '#shared/team/invitation-endpoints'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiForm from '../../ui/UiForm.vue'
import { useSwitching } from '../companies/use-switching'
import ServerNotice from '../sync/ServerNotice.vue'

const { invitation } = defineProps<{ invitation: ReceivedInvitation }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const { switchTo } = useSwitching()
const { id, inviter_name: name, inviter_email: email, company_name: company } = invitation

async function accept(): Promise<void> {
  const joined = await core.call('invitations.accept', { id })
  emit('close')
  await switchTo(joined)
}

async function decline(): Promise<void> {
  if (await toasts.attempt(core.call('invitations.decline', { id }))) emit('close')
}
</script>

<template>
  <UiDialog open :title="t('invitations.title', { company })" @update:open="emit('close')">
    <UiForm :action="accept" :submit-label="t('invitations.accept')">
      <ServerNotice />
      <p class="wrap-anywhere">{{ t('invitations.lead', { name, email, company }) }}</p>
      <p v-if="invitation.role_names.length > 0">
        {{ t('invitations.roles', { roles: invitation.role_names.join(', ') }) }}
      </p>
      <template #actions
        ><UiButton @click="decline">{{ t('invitations.decline') }}</UiButton></template
      >
    </UiForm>
  </UiDialog>
</template>
