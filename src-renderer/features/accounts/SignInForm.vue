<script setup lang="ts">
import { reactive } from 'vue'
import type { Account } from '#shared/accounts/bridge'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'

const { local, previous } = defineProps<{ local: boolean; previous: Account | null }>()

const t = useText()
const core = useCore()
const input = reactive({
  url: previous?.server.kind === 'remote' ? previous.server.url : '',
  email: previous?.user.email ?? '',
  password: '',
})

const signIn = () => core.command(local ? 'account.signInLocally' : 'account.connect', input)
</script>

<template>
  <UiForm :action="signIn" :submit-label="t('accounts.signIn')" autofocus>
    <UiField
      v-if="!local"
      v-model="input.url"
      name="url"
      :label="t('accounts.serverAddress')"
      :placeholder="t('accounts.serverExample')"
      inputmode="url"
    />
    <UiField
      v-model="input.email"
      name="email"
      :label="t('accounts.email')"
      inputmode="email"
      autocomplete="username"
    />
    <UiField
      v-model="input.password"
      name="password"
      :label="t('accounts.password')"
      type="password"
      autocomplete="current-password"
    />
  </UiForm>
</template>
