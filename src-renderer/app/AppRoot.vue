<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { watch, watchEffect } from 'vue'
import { useRouter } from 'vue-router'
import { useCore } from '../bridge/core'
import { useQuery } from '../bridge/use-query'
import WelcomePage from '../features/accounts/WelcomePage.vue'
import { useText } from '../i18n/text'
import { useToasts } from '../ui/toasts'
import UiFailure from '../ui/UiFailure.vue'
import UiNotice from '../ui/UiNotice.vue'
import UiToast from '../ui/UiToast.vue'
import AppShell from './AppShell.vue'

const t = useText()
const core = useCore()
const router = useRouter()
const toasts = useToasts()
const { data: state, problems } = useQuery('account.state', null)
const { data: preferences } = useQuery('preferences.get', null)

watchEffect(() => (document.documentElement.dataset.theme = preferences.value?.theme))
useEventListener('online', () => toasts.attempt(core.command('sync.now', null)))

// The route and the last toast may name one company's tickets, which the next must not inherit.
watch(
  () => state.value?.account,
  async (account, previous) => {
    if (account || !previous) return
    toasts.dismiss()
    await router.replace('/')
  },
)
</script>

<template>
  <div class="flex h-dvh flex-col overflow-hidden">
    <UiNotice v-if="!core.connected.value" tone="danger" class="rounded-none">
      {{ t('problems.disconnected') }}
    </UiNotice>
    <AppShell v-if="state?.account" :key="state.account.company.id" :account="state.account" />
    <WelcomePage v-else-if="state" :state />
    <UiFailure v-else-if="problems.length > 0" :problems />
    <UiToast />
  </div>
</template>
