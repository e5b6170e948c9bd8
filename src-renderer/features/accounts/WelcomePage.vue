<script setup lang="ts">
import { ArrowLeft, Compass, Laptop, LogIn, Server } from '@lucide/vue'
import { ref } from 'vue'
import type { AccountState } from '#shared/accounts/bridge'
import logo from '../../../resources/icons/deskhand.svg'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiIconButton from '../../ui/UiIconButton.vue'
import LanguageSelect from '../profile/LanguageSelect.vue'
import NewCompanyForm from './NewCompanyForm.vue'
import SignInForm from './SignInForm.vue'
import WayIn from './WayIn.vue'

defineProps<{ state: AccountState }>()

const t = useText()
const core = useCore()
const toasts = useToasts()
const way = ref<'start' | 'connect' | 'local'>()
const detour = ref<'reset' | 'register'>()
const isPreparingDemo = ref(false)

function goBack(): void {
  if (detour.value) detour.value = undefined
  else way.value = undefined
}

async function openDemo(): Promise<void> {
  isPreparingDemo.value = true
  if (!(await toasts.attempt(core.command('account.openDemo', null)))) isPreparingDemo.value = false
}
</script>

<template>
  <main class="flex grow overflow-y-auto bg-sidebar p-6">
    <div class="m-auto flex w-full max-w-[440px] flex-col items-center pb-10">
      <img :src="logo" alt="" class="size-12" />
      <h1 class="mt-4 text-title font-semibold">{{ t('accounts.welcome') }}</h1>
      <p class="mt-1 mb-7 text-center text-body text-muted">{{ t('accounts.tagline') }}</p>

      <div v-if="way" class="w-full rounded-lg border bg-page">
        <div class="pane-header pl-2.5">
          <UiIconButton :icon="ArrowLeft" :label="t('app.back')" @click="goBack" />
          <h2 class="text-body font-semibold">
            {{ t(detour ? `accounts.${detour}.title` : `accounts.way.${way}.title`) }}
          </h2>
        </div>
        <NewCompanyForm v-if="way === 'start'" class="p-4" />
        <SignInForm
          v-else
          v-model:detour="detour"
          :local="way === 'local'"
          :previous="state.previous"
          class="p-4"
        />
      </div>

      <fieldset v-else :disabled="isPreparingDemo" class="flex w-full flex-col gap-2">
        <WayIn
          v-if="state.hasLocalCompany"
          :icon="LogIn"
          :title="t('accounts.way.local.title')"
          :hint="t('accounts.way.local.hint')"
          @click="way = 'local'"
        />
        <WayIn
          :icon="Compass"
          :title="t('accounts.way.demo.title')"
          :hint="t(isPreparingDemo ? 'accounts.way.demo.preparing' : 'accounts.way.demo.hint')"
          @click="openDemo"
        />
        <WayIn
          :icon="Laptop"
          :title="t('accounts.way.start.title')"
          :hint="t('accounts.way.start.hint')"
          @click="way = 'start'"
        />
        <WayIn
          :icon="Server"
          :title="t('accounts.way.connect.title')"
          :hint="t('accounts.way.connect.hint')"
          @click="way = 'connect'"
        />
      </fieldset>
      <LanguageSelect bare class="mt-6" />
    </div>
  </main>
</template>
