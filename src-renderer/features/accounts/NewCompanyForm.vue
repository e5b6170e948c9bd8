<script setup lang="ts">
import { reactive } from 'vue'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'

const t = useText()
const core = useCore()
const input = reactive({ companyName: '', ownerName: '', email: '', password: '' })
</script>

<template>
  <UiForm
    :action="() => core.command('account.startCompany', input)"
    :submit-label="t('accounts.createCompany')"
    autofocus
  >
    <UiField v-model="input.companyName" name="companyName" :label="t('accounts.companyName')" />
    <UiField
      v-model="input.ownerName"
      name="ownerName"
      :label="t('accounts.ownerName')"
      autocomplete="name"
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
      :hint="t('accounts.passwordHint')"
      type="password"
      autocomplete="new-password"
    />
  </UiForm>
</template>
