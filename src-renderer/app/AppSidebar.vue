<script setup lang="ts">
import { ChartLine, MapIcon, Megaphone, Settings, Tags, Users } from '@lucide/vue'
import { useRoute } from 'vue-router'
import { useQuery } from '../bridge/use-query'
import AccountMenu from '../features/accounts/AccountMenu.vue'
import { useDesk } from '../features/companies/desk'
import InboxBell from '../features/notifications/inbox/InboxBell.vue'
import SyncIndicator from '../features/sync/SyncIndicator.vue'
import SearchBox from '../features/tickets/list/SearchBox.vue'
import ViewLinks from '../features/tickets/list/ViewLinks.vue'
import SampleLink from '../features/widget/SampleLink.vue'
import { useText } from '../i18n/text'
import { useFormats } from '../i18n/use-formats'
import { useLayout } from '../ui/layout'
import UiAvatar from '../ui/UiAvatar.vue'
import UiChip from '../ui/UiChip.vue'
import UiNavLink from '../ui/UiNavLink.vue'

const emit = defineEmits<{ outbox: []; help: [] }>()
const t = useText()
const desk = useDesk()
const route = useRoute()
const layout = useLayout()
const formats = useFormats()
const { data: board } = useQuery('roadmap.counts', null)

const groups = [
  {
    group: 'product',
    pages: [
      { name: 'roadmap', icon: MapIcon },
      { name: 'broadcasts', icon: Megaphone },
      { name: 'statistics', icon: ChartLine },
    ],
  },
  {
    group: 'people',
    pages: [
      { name: 'contacts', icon: Users },
      { name: 'segments', icon: Tags },
    ],
  },
  { group: 'company', pages: [{ name: 'settings', icon: Settings }] },
] as const
</script>

<template>
  <nav :aria-label="t('app.navigation')" class="flex shrink-0 flex-col gap-1 bg-sidebar p-2">
    <div class="flex h-10 shrink-0 items-center gap-2 px-1.5">
      <UiAvatar :name="desk.account.company.name" />
      <span class="truncate text-body font-semibold">{{ desk.account.company.name }}</span>
      <UiChip v-if="desk.account.server.kind === 'demo'" tone="accent">
        {{ t('accounts.demoMark') }}
      </UiChip>
      <InboxBell class="ml-auto" />
    </div>
    <SearchBox v-if="layout.fitsSidebar" />
    <div class="min-h-0 grow overflow-y-auto">
      <p class="px-2 pt-2.5 pb-1 text-xs font-medium text-muted">{{ t('tickets.title') }}</p>
      <ViewLinks />
      <template v-for="{ group, pages } in groups" :key="group">
        <p class="px-2 pt-4 pb-1 text-xs font-medium text-muted">{{ t(`app.groups.${group}`) }}</p>
        <UiNavLink
          v-for="{ name, icon } in pages"
          :key="name"
          :to="`/${name}`"
          :icon
          :label="t(`${name}.title`)"
          :current="route.path.startsWith(`/${name}`)"
          v-bind="
            name === 'roadmap' && board?.pending
              ? {
                  count: formats.number(board.pending),
                  title: t('roadmap.pending', { count: board.pending }),
                }
              : {}
          "
        />
      </template>
    </div>
    <SampleLink v-if="desk.account.server.kind === 'demo'" />
    <SyncIndicator @click="emit('outbox')" />
    <AccountMenu @help="emit('help')" />
  </nav>
</template>
