<script setup lang="ts">
import { reactive, ref } from 'vue'
import type { IssuedInvitation } from '#shared/team/invitation-endpoints'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'
import RoleChecklist from './RoleChecklist.vue'

defineProps<{ lacksMail: boolean }>()
const emit = defineEmits<{ issued: [invitation: IssuedInvitation]; cancel: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const email = ref('')
const roleIds = reactive(new Set<string>())

async function invite(): Promise<void> {
  const offer = { email: email.value.trim() || null, role_ids: [...roleIds] }
  emit('issued', await core.call('invitations.create', offer))
}
</script>

<template>
  <UiForm :action="invite" :submit-label="t('invitations.invite.submit')" @cancel="emit('cancel')">
    <UiNotice v-if="lacksMail" tone="warning">{{ t('invitations.invite.noMail') }}</UiNotice>
    <UiField
      v-model="email"
      name="email"
      inputmode="email"
      autocomplete="off"
      :label="t('accounts.email')"
      :hint="t('invitations.invite.emailHint')"
    />
    <p v-if="desk.isPlatform">{{ t('team.member.operatorHint') }}</p>
    <div v-else>
      <RoleChecklist
        :chosen="[...roleIds]"
        @set="(id, isChosen) => (isChosen ? roleIds.add(id) : roleIds.delete(id))"
      />
      <p class="mt-1 text-xs text-muted" :class="{ invisible: roleIds.size > 0 }">
        {{ t('invitations.invite.noRole') }}
      </p>
    </div>
  </UiForm>
</template>
