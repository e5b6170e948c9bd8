<script setup lang="ts">
import { ref } from 'vue'
import { z } from 'zod'
import { serverAddress } from '#shared/accounts/server-address'
import { validate } from '#shared/problems/validate'
import { emailAddress } from '#shared/text/fields'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useLanguage } from '../../i18n/use-language'
import UiForm from '../../ui/UiForm.vue'
import AccountFields from './AccountFields.vue'
import ResetCommand from './ResetCommand.vue'
import WayBack from './WayBack.vue'

const { wish } = defineProps<{ wish: 'reset' | 'register' }>()
const emit = defineEmits<{ back: [] }>()
const url = defineModel<string>('url', { required: true })
const email = defineModel<string>('email', { required: true })

const t = useText()
const core = useCore()
const { language } = useLanguage()
const outcome = ref<'mailed' | 'filed'>()
const fields = z.object({ url: serverAddress, email: emailAddress })

async function ask(): Promise<void> {
  const input = validate(fields, { url: url.value, email: email.value })
  const server = { kind: 'remote', url: input.url } as const
  const { sends_mail } = await core.call('signIn.options', {}, server)
  const request = wish === 'reset' ? 'passwordResets.request' : 'registrations.request'
  await core.call(request, { email: input.email, locale: language.value }, server)
  outcome.value = sends_mail ? 'mailed' : 'filed'
}
</script>

<template>
  <WayBack v-if="outcome" @back="emit('back')">
    <p>{{ t(`accounts.${wish}.${outcome}`, { email }) }}</p>
    <ResetCommand v-if="wish === 'reset' && outcome === 'filed'" :email />
  </WayBack>
  <UiForm
    v-else
    :action="ask"
    :submit-label="t('accounts.sendLink')"
    autofocus
    @cancel="emit('back')"
  >
    <p class="text-muted">{{ t(`accounts.${wish}.hint`) }}</p>
    <AccountFields v-model:url="url" v-model:email="email" />
  </UiForm>
</template>
