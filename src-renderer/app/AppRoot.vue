<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { watchEffect } from 'vue'
import { useCore } from '../bridge/core'
import { useQuery } from '../bridge/use-query'
import WelcomePage from '../features/accounts/WelcomePage.vue'
import LockGate from '../features/lock/LockGate.vue'
import { useText } from '../i18n/text'
import { useToasts } from '../ui/toasts'
import UiFailure from '../ui/UiFailure.vue'
import UiNotice from '../ui/UiNotice.vue'
import UiToast from '../ui/UiToast.vue'
import AppShell from './AppShell.vue'
import { seatOf, useShownAccount } from './use-shown-account'

const t = useText()
const core = useCore()
const toasts = useToasts()
const { data: state, problems } = useQuery('account.state', null)
const account = useShownAccount(() => state.value?.account)
const { data: preferences } = useQuery('preferences.get', null)

watchEffect(() => (document.documentElement.dataset.theme = preferences.value?.theme))
useEventListener('online', () => toasts.attempt(core.command('sync.now', null)))
</script>

<template>
  <div class="flex h-dvh flex-col overflow-hidden">
    <UiNotice v-if="!core.connected.value" tone="danger" class="rounded-none">
      {{ t('problems.disconnected') }}
    </UiNotice>
    <LockGate v-if="account"><AppShell :key="seatOf(account)" :account /></LockGate>
    <WelcomePage v-else-if="state && account === null" :state />
    <UiFailure v-else-if="problems.length > 0" :problems />
    <UiToast />
  </div>
</template>
