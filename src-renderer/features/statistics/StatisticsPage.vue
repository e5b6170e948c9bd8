<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import { zoneName } from '../../i18n/zone-name'
import { useFormats } from '../../i18n/use-formats'
import UiAction from '../../ui/UiAction.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useLayout } from '../../ui/layout'
import { useDesk } from '../companies/desk'
import BroadcastsTab from './BroadcastsTab.vue'
import OverviewTab from './OverviewTab.vue'
import RangeMenu from './RangeMenu.vue'
import SupportTab from './SupportTab.vue'
import TabLinks from './TabLinks.vue'
import { useExport } from './use-export'
import { useStatisticsRoute } from './use-statistics-route'

const t = useText()
const desk = useDesk()
const layout = useLayout()
const formats = useFormats()
const exportCsv = useExport()
const { place } = useStatisticsRoute()
const screens = { overview: OverviewTab, broadcasts: BroadcastsTab, support: SupportTab }

const staleSince = computed(() => {
  const { connection, lastSyncedAt } = desk.sync ?? {}
  return connection === 'online' || connection === 'connecting' ? undefined : lastSyncedAt
})
</script>

<template>
  <div class="flex min-w-0 grow flex-col">
    <UiPageHeader :title="t('statistics.title')">
      <TabLinks v-if="layout.fitsSidebar" class="ml-3 grow-999" />
      <RangeMenu />
      <UiAction
        :icon="Download"
        class="ml-1.5"
        :label="t('statistics.export')"
        @click="exportCsv"
      />
    </UiPageHeader>
    <TabLinks v-if="!layout.fitsSidebar" class="h-10 shrink-0 border-b px-2" />
    <div :key="place.tab" class="@container relative grow overflow-y-auto">
      <div class="flex min-h-full flex-col gap-4 p-4 @2xl:p-6">
        <component :is="screens[place.tab]" />
        <p class="mt-auto text-xs text-muted">
          {{ t('statistics.zone', { zone: zoneName(desk.timeZone) }) }}
          <template v-if="staleSince">
            {{ t('statistics.asOf', { time: formats.moment(staleSince) }) }}
          </template>
        </p>
      </div>
    </div>
  </div>
</template>
