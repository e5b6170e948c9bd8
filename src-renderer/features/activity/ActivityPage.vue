<script setup lang="ts">
import { Activity, CloudOff, Download, HardDrive, Server } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useLayout } from '../../ui/layout'
import { useShortcut } from '../../ui/shortcuts'
import UiAction from '../../ui/UiAction.vue'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useDesk } from '../companies/desk'
import ActivityFilters from './ActivityFilters.vue'
import ActivityHistogram from './ActivityHistogram.vue'
import EntryPane from './EntryPane.vue'
import EntryTable from './EntryTable.vue'
import { useActivityFilter, YEAR_HOURS } from './use-activity-filter'
import { useEntries } from './use-entries'
import { useHistogram } from './use-histogram'
import { useLogExport } from './use-log-export'
import { useLogSource } from './use-log-source'

const t = useText()
const desk = useDesk()
const layout = useLayout()
const formats = useFormats()
const filter = useActivityFilter()
const source = useLogSource(filter)
const entries = useEntries(filter, source)
const histogram = useHistogram(filter, source)
const exporting = useLogExport(filter, source)

const list = computed(() => entries.loaded?.data ?? [])
const selected = computed(() => list.value.find(({ id }) => id === filter.chosen.entry))
const isEmpty = computed(() => list.value.length === 0 && entries.loaded?.next_cursor === null)
const origin = computed(() => {
  if (!source.isCache) return 'server'
  return desk.sync?.download ? 'downloading' : 'cache'
})
const open = (entry?: string) => filter.change({ entry })

function step(by: number) {
  const index = selected.value ? list.value.indexOf(selected.value) + by : 0
  return open((list.value[index] ?? selected.value)?.id)
}

useShortcut('back', () => open())
useShortcut('next', () => step(1), { repeats: true })
useShortcut('previous', () => step(-1), { repeats: true })
</script>

<template>
  <section
    v-show="layout.fitsTwoPanes || !selected"
    :aria-label="t('app.pages.activity')"
    class="flex min-w-0 grow flex-col"
  >
    <UiPageHeader :title="t('app.pages.activity')">
      <span class="mr-3 flex items-center gap-2">
        {{ t('activity.live') }}
        <UiSwitch
          :label="t('activity.liveTail')"
          :model-value="source.isLive"
          @update:model-value="source.setLive"
        />
      </span>
      <UiAction
        v-if="exporting.progress === undefined"
        :icon="Download"
        :disabled="list.length === 0"
        :label="t('activity.export.start')"
        @click="exporting.start"
      />
      <UiButton v-else @click="exporting.cancel">{{
        t('activity.export.cancel', { number: formats.number(exporting.progress) })
      }}</UiButton>
    </UiPageHeader>
    <div class="flex shrink-0 flex-col gap-2.5 border-b px-4 py-2.5">
      <ActivityFilters :filter :sample="list[0]" />
      <UiNotice v-if="source.isPartial" tone="warning">{{ t('activity.source.partial') }}</UiNotice>
      <ActivityHistogram v-if="histogram" v-bind="histogram" @choose="filter.change" />
    </div>
    <UiEmpty
      v-if="source.isOutOfReach"
      :icon="CloudOff"
      :title="t('activity.source.unreachable')"
      :hint="t('activity.source.unreachableHint')"
    />
    <UiFailure v-else-if="entries.problems.length > 0" :problems="entries.problems" />
    <UiEmpty
      v-else-if="isEmpty"
      :icon="Activity"
      :title="t(`activity.empty.${filter.isNarrowed ? 'filtered' : 'title'}`)"
      :hint="t('activity.empty.hint')"
    >
      <UiButton
        v-if="filter.custom || filter.chosen.hours < YEAR_HOURS"
        @click="filter.showLast(YEAR_HOURS)"
        >{{ t('activity.empty.widen') }}</UiButton
      >
    </UiEmpty>
    <EntryTable
      v-else-if="entries.loaded"
      :key="source.key"
      class="grow"
      :loaded="entries.loaded"
      :selected-id="selected?.id"
      :names-company="filter.isWholeServer"
      @open="open"
      @near-end="entries.loadMore"
    />
    <p
      v-if="!source.isOutOfReach"
      role="status"
      class="mt-auto flex h-9 shrink-0 items-center gap-1.5 border-t px-4 text-xs text-muted"
    >
      <component :is="source.isCache ? HardDrive : Server" class="size-3.5" />
      <span class="truncate">{{ t(`activity.source.${origin}`) }}</span>
      <span v-if="filter.query.search && entries.isLoadingMore" class="ml-auto">{{
        t('activity.source.searching')
      }}</span>
    </p>
  </section>
  <EntryPane
    v-if="selected"
    :entry="selected"
    :class="layout.fitsTwoPanes ? 'w-88 shrink-0 border-l' : 'grow'"
    @close="open()"
    @narrow="filter.change"
  />
</template>
