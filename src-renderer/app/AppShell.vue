<script setup lang="ts">
import { ref, watch } from 'vue'
import { RouterView, useRoute } from 'vue-router'
import type { Account } from '#shared/accounts/bridge'
import ExpiredNotice from '../features/accounts/ExpiredNotice.vue'
import ExpiryBanner from '../features/billing/ExpiryBanner.vue'
import { provideDesk } from '../features/companies/desk'
import { useIncomingLink } from '../features/desktop/use-incoming-link'
import OutboxPanel from '../features/outbox/OutboxPanel.vue'
import FirstSync from '../features/sync/FirstSync.vue'
import SyncIndicator from '../features/sync/SyncIndicator.vue'
import VersionNotice from '../features/sync/VersionNotice.vue'
import { useText } from '../i18n/text'
import { useLayout } from '../ui/layout'
import { useShortcut } from '../ui/shortcuts'
import UiDialog from '../ui/UiDialog.vue'
import UiFailure from '../ui/UiFailure.vue'
import AppSidebar from './AppSidebar.vue'
import { modules } from './navigation/modules'
import { useLanding } from './navigation/use-landing'
import { provideNavigation } from './navigation/use-navigation'
import CommandPalette from './palette/CommandPalette.vue'
import ShortcutHelp from './ShortcutHelp.vue'

const { account } = defineProps<{ account: Account }>()

const t = useText()
const route = useRoute()
const layout = useLayout()
const desk = provideDesk(() => account)
const navigation = provideNavigation(modules, desk)
const isOutboxOpen = ref(false)
const isHelpOpen = ref(false)
const sidebarEvents = {
  outbox: () => (isOutboxOpen.value = true),
  help: () => (isHelpOpen.value = true),
}

useLanding(desk, navigation)
useIncomingLink(desk, () => desk.knowsPermissions && navigation.isAllowed)
useShortcut('outbox', sidebarEvents.outbox)
useShortcut('help', sidebarEvents.help)
watch(
  () => route.path,
  () => (layout.isSidebarOpen = false),
)
</script>

<template>
  <ExpiredNotice v-if="desk.sync?.connection === 'expired'" />
  <VersionNotice />
  <ExpiryBanner />
  <div class="flex min-h-0 grow">
    <AppSidebar v-if="layout.fitsSidebar" class="w-54 border-r" v-on="sidebarEvents" />
    <UiDialog v-else v-model:open="layout.isSidebarOpen" :title="t('app.navigation')" place="left">
      <AppSidebar class="grow" v-on="sidebarEvents" />
    </UiDialog>
    <main class="flex min-w-0 grow">
      <UiFailure v-if="desk.problems.length > 0" :problems="desk.problems" />
      <RouterView v-else-if="navigation.isAllowed" />
      <FirstSync v-else-if="desk.sync && !desk.knowsPermissions" />
    </main>
  </div>
  <SyncIndicator
    v-if="!layout.fitsSidebar"
    only-news
    class="gap-0! *:rounded-none!"
    @click="isOutboxOpen = true"
  />
  <OutboxPanel v-model:open="isOutboxOpen" />
  <CommandPalette />
  <ShortcutHelp v-model:open="isHelpOpen" />
</template>
