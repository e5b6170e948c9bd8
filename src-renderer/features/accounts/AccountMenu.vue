<script setup lang="ts">
import {
  CircleUser,
  Cloud,
  CloudOff,
  Ellipsis,
  Keyboard,
  LifeBuoy,
  Lock,
  LogOut,
} from '@lucide/vue'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import { useDesk } from '../companies/desk'
import { usePreference } from '../preferences/use-preference'
import SignOutDialog from './SignOutDialog.vue'

const emit = defineEmits<{ help: [] }>()
const t = useText()
const router = useRouter()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const { data: lock } = useQuery('lock.state', null)
const workOffline = usePreference('workOffline')
const isLeaving = ref(false)
</script>

<template>
  <UiMenu>
    <template #trigger>
      <button
        type="button"
        class="flex h-8 shrink-0 items-center gap-2 rounded-sm px-1.5 hover:bg-hover"
      >
        <UiAvatar :name="desk.account.user.name" small />
        <span class="grow truncate text-left">{{ desk.account.user.name }}</span>
        <Ellipsis class="text-muted" />
      </button>
    </template>
    <UiMenuItem :icon="CircleUser" :label="t('accounts.title')" @select="router.push('/account')" />
    <UiMenuItem
      v-if="!desk.account.user.isOperator"
      :icon="LifeBuoy"
      :label="t('app.pages.appeals')"
      @select="router.push('/appeals')"
    />
    <UiMenuItem
      :icon="workOffline ? Cloud : CloudOff"
      :label="t(workOffline ? 'sync.workOnline' : 'sync.workOffline')"
      @select="workOffline = !workOffline"
    />
    <UiMenuItem
      :icon="Keyboard"
      :label="t('app.shortcut.help')"
      shortcut="help"
      @select="emit('help')"
    />
    <UiMenuItem
      v-if="lock?.idleMinutes"
      :icon="Lock"
      :label="t('profile.lock.now')"
      @select="toasts.attempt(core.command('lock.now', null))"
    />
    <UiMenuItem
      :icon="LogOut"
      :label="
        t(
          desk.account.server.kind === 'demo'
            ? 'accounts.leaveDemo.title'
            : 'accounts.signOut.title',
        )
      "
      @select="isLeaving = true"
    />
  </UiMenu>
  <SignOutDialog v-model:open="isLeaving" />
</template>
