<script setup lang="ts">
import { reactive } from 'vue'
import { refusal } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import PlainHttpWarning from '../accounts/PlainHttpWarning.vue'
import { useDesk } from '../companies/desk'

const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const typed = reactive({ current_password: '', password: '', repeated: '' })

async function change(): Promise<void> {
  const { repeated, ...input } = typed
  if (repeated !== input.password) throw refusal('passwords-differ', { field: 'repeated' })
  await core.call('profile.changePassword', input)
  toasts.show({ text: t('profile.password.changed') })
  emit('close')
}
</script>

<template>
  <UiDialog open :title="t('profile.password.change')" @update:open="emit('close')">
    <UiForm :action="change" :submit-label="t('profile.password.change')" @cancel="emit('close')">
      <PlainHttpWarning :server="desk.account.server" />
      <UiField
        v-model="typed.current_password"
        name="current_password"
        :label="t('profile.password.current')"
        type="password"
        autocomplete="current-password"
      />
      <UiField
        v-model="typed.password"
        name="password"
        :label="t('profile.password.new')"
        :hint="t('accounts.passwordHint')"
        type="password"
        autocomplete="new-password"
      />
      <UiField
        v-model="typed.repeated"
        name="repeated"
        :label="t('security.repeated')"
        type="password"
        autocomplete="new-password"
      />
    </UiForm>
  </UiDialog>
</template>
