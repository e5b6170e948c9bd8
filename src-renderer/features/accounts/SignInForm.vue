<script setup lang="ts">
import { reactive } from 'vue'
import type { Account } from '#shared/accounts/bridge'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import AccountFields from './AccountFields.vue'
import LinkRequestForm from './LinkRequestForm.vue'
import PlainHttpWarning from './PlainHttpWarning.vue'
import ResetCommand from './ResetCommand.vue'
import { useRegistrationOffer } from './use-registration-offer'
import WayBack from './WayBack.vue'

const { local, previous } = defineProps<{ local: boolean; previous: Account | null }>()
/** What someone who cannot sign in has asked for instead. */
const detour = defineModel<'reset' | 'register' | undefined>('detour', { required: true })

const t = useText()
const core = useCore()
const input = reactive({
  url: previous?.server.kind === 'remote' ? previous.server.url : '',
  email: previous?.user.email ?? '',
  password: '',
})
const { isOffered, ask } = useRegistrationOffer(() => (local ? '' : input.url))

const signIn = () => core.command(local ? 'account.signInLocally' : 'account.connect', input)
</script>

<template>
  <UiForm v-if="!detour" :action="signIn" :submit-label="t('accounts.signIn')" autofocus>
    <AccountFields
      v-model:url="input.url"
      v-model:email="input.email"
      :local
      @address-entered="ask"
    />
    <PlainHttpWarning v-if="!local" :server="{ kind: 'remote', url: input.url }" />
    <UiField
      v-model="input.password"
      name="password"
      :label="t('accounts.password')"
      type="password"
      autocomplete="current-password"
    />
    <template #actions>
      <div class="mr-auto -ml-3 flex flex-wrap">
        <UiButton tone="quiet" @click="detour = 'reset'">{{ t('accounts.forgot') }}</UiButton>
        <UiButton v-if="isOffered" tone="quiet" @click="detour = 'register'">
          {{ t('accounts.register.title') }}
        </UiButton>
      </div>
    </template>
  </UiForm>
  <WayBack v-else-if="local" @back="detour = undefined">
    <p>{{ t('accounts.reset.local') }}</p>
    <ResetCommand :email="input.email" />
  </WayBack>
  <LinkRequestForm
    v-else
    v-model:url="input.url"
    v-model:email="input.email"
    :wish="detour"
    @back="detour = undefined"
  />
</template>
