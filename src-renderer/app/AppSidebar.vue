<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import AccountMenu from '../features/accounts/AccountMenu.vue'
import CompanySwitcher from '../features/companies/CompanySwitcher.vue'
import { useDesk } from '../features/companies/desk'
import DemoLinks from '../features/demo/DemoLinks.vue'
import InboxBell from '../features/notifications/inbox/InboxBell.vue'
import SyncIndicator from '../features/sync/SyncIndicator.vue'
import SearchBox from '../features/tickets/list/SearchBox.vue'
import { useText } from '../i18n/text'
import { useLayout } from '../ui/layout'
import { useRevealCurrent } from '../ui/reveal-current'
import UiNavLink from '../ui/UiNavLink.vue'
import { groups } from './navigation/page'
import { useNavigation } from './navigation/use-navigation'

const emit = defineEmits<{ outbox: []; help: [] }>()
const t = useText()
const desk = useDesk()
const layout = useLayout()
const navigation = useNavigation()
useRevealCurrent(useTemplateRef('links'))

const sections = computed(() =>
  groups
    .map((group) => ({
      group,
      modules: navigation.open.filter((module) => module.group === group),
    }))
    .filter(({ modules }) => modules.length > 0),
)
</script>

<template>
  <nav :aria-label="t('app.navigation')" class="flex shrink-0 flex-col gap-1 bg-sidebar p-2">
    <div class="flex h-10 shrink-0 items-center gap-1 pr-1.5">
      <CompanySwitcher />
      <InboxBell class="ml-auto" />
    </div>
    <SearchBox v-if="layout.fitsSidebar && desk.can('tickets.view')" />
    <div ref="links" class="min-h-0 grow overflow-y-auto">
      <template v-for="{ group, modules } in sections" :key="group">
        <p class="px-2 pt-3 pb-1 text-xs font-medium text-muted first:pt-2.5">
          {{ t(`app.groups.${group}`) }}
        </p>
        <template v-for="{ title, icon, links, pages } in modules" :key="title">
          <component :is="links" v-if="links" />
          <UiNavLink
            v-else
            :to="pages[0]?.path ?? '/'"
            :icon
            :label="t(title)"
            :current="navigation.current?.title === title"
          />
        </template>
      </template>
    </div>
    <DemoLinks v-if="desk.account.server.kind === 'demo'" />
    <SyncIndicator @click="emit('outbox')" />
    <AccountMenu @help="emit('help')" />
  </nav>
</template>
