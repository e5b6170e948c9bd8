<script setup lang="ts">
import { Bell, LifeBuoy, LogOut, RefreshCw } from '@lucide/vue'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import SignOutDialog from '../accounts/SignOutDialog.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const router = useRouter()
const toasts = useToasts()
const isLeaving = ref(false)

async function checkAgain(): Promise<void> {
  const before = await core.query('account.state', null)
  await core.command('account.refresh', null)
  const after = await core.query('account.state', null)
  const isSame = JSON.stringify(before) === JSON.stringify(after)
  if (isSame && desk.isOnline) toasts.show({ text: t('blocked.unchanged') })
}
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <UiButton tone="primary" :icon="RefreshCw" @click="toasts.attempt(checkAgain())">
      {{ t('blocked.check') }}
    </UiButton>
    <UiButton :icon="LifeBuoy" @click="router.push('/appeals')">{{ t('blocked.write') }}</UiButton>
    <UiButton :icon="Bell" @click="router.push({ name: 'inbox' })">{{
      t('blocked.notifications')
    }}</UiButton>
    <UiButton :icon="LogOut" @click="isLeaving = true">
      {{ t(desk.account.server.kind === 'demo' ? 'accounts.leaveDemo.title' : 'blocked.signOut') }}
    </UiButton>
    <SignOutDialog v-model:open="isLeaving" />
  </div>
</template>
