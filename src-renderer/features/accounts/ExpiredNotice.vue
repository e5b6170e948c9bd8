<script setup lang="ts">
import { ref } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiDialog from '../../ui/UiDialog.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'
import PlainHttpWarning from './PlainHttpWarning.vue'

const t = useText()
const core = useCore()
const { account } = useDesk()
const isDemo = account.server.kind === 'demo'
// The dialog waits to be asked for: opening by itself, it would swallow a half-typed sentence.
const isOpen = ref(false)
const password = ref('')

// The core makes up a new password for the demo, whatever it is given.
if (isDemo)
  void useToasts().attempt(core.command('account.renew', { password: account.server.kind }))
</script>

<template>
  <UiNotice v-if="!isDemo" tone="warning" class="rounded-none border-b">
    {{ t('accounts.expired.notice') }}
    <button type="button" class="font-semibold underline underline-offset-2" @click="isOpen = true">
      {{ t('accounts.expired.title') }}
    </button>
    <UiDialog v-model:open="isOpen" :title="t('accounts.expired.title')">
      <UiForm
        :action="() => core.command('account.renew', { password })"
        :submit-label="t('accounts.signIn')"
      >
        <p class="text-muted">{{ t('accounts.expired.hint', { email: account.user.email }) }}</p>
        <PlainHttpWarning :server="account.server" />
        <UiField
          v-model="password"
          name="password"
          :label="t('accounts.password')"
          type="password"
          autocomplete="current-password"
        />
      </UiForm>
    </UiDialog>
  </UiNotice>
</template>
