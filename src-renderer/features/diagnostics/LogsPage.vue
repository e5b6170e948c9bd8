<script setup lang="ts">
import { CloudOff, RefreshCw, ScrollText, SearchX } from '@lucide/vue'
import { computed, provide } from 'vue'
import type { LogFile } from '#shared/diagnostics/logs'
import { enumOptions } from '#shared/i18n/enums'
import { parseSearch } from '#shared/search/query'
import { useServer } from '../../bridge/use-server'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { searchKey } from '../../ui/text/highlighting'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useRouteFilter } from '../../ui/use-route-filter'
import { logFilterSchema } from './log-route'
import LogLine from './LogLine.vue'
import LogProgress from './LogProgress.vue'
import { useLogLines } from './use-log-lines'

const t = useText()
const formats = useFormats()
const { filter, change } = useRouteFilter(logFilterSchema)
const listing = useServer('logs.files', {})
const files = computed(() => listing.data?.files ?? [])
const name = computed(() => filter.value.file || files.value[0]?.name)
const lines = useLogLines(() => {
  const { level, search } = filter.value
  return listing.data && name.value ? { name: name.value, level, search } : undefined
})

const search = computed(() => parseSearch(filter.value.search))
provide(searchKey, () => search.value)

function labelOf({ set, day, bytes }: LogFile): string {
  const size =
    bytes < 1e6
      ? t('diagnostics.logs.sizes.kilobytes', { size: Math.ceil(bytes / 1e3) })
      : t('diagnostics.logs.sizes.megabytes', { size: formats.value.decimal(bytes / 1e6) })
  return t(`diagnostics.logs.sets.${set}`, { day: formats.value.shortDay(day), size })
}

const refresh = () => Promise.all([listing.reload(), lines.reload()])
</script>

<template>
  <UiFailure v-if="listing.problems.length > 0" :problems="listing.problems" />
  <UiEmpty
    v-else-if="listing.outage"
    :icon="CloudOff"
    :title="t('diagnostics.logs.offline')"
    :hint="t('diagnostics.logs.offlineHint')"
  />
  <UiEmpty
    v-else-if="listing.data?.files.length === 0"
    :icon="ScrollText"
    :title="t('diagnostics.logs.noFiles')"
    :hint="t('diagnostics.logs.noFilesHint')"
  />
  <div v-else-if="name" class="flex min-h-0 grow flex-col">
    <div class="flex flex-wrap items-center gap-2 border-b px-4 py-2">
      <UiSelect
        :model-value="name"
        :label="t('diagnostics.logs.file')"
        :options="files.map((file) => ({ value: file.name, label: labelOf(file) }))"
        layout="filling"
        class="w-60"
        @update:model-value="change({ file: $event })"
      />
      <UiSelect
        :model-value="filter.level"
        :label="t('diagnostics.logs.level')"
        :options="enumOptions(t, 'lowestLogLevel')"
        layout="bare"
        @update:model-value="change({ level: $event })"
      />
      <UiSearchField
        :model-value="filter.search"
        :label="t('diagnostics.logs.search')"
        class="min-w-48 grow"
        @update:model-value="change({ search: $event })"
      />
      <UiIconButton :icon="RefreshCw" :label="t('diagnostics.refresh')" @click="refresh" />
    </div>
    <UiEmpty
      v-if="lines.isComplete && lines.entries.length === 0"
      :icon="SearchX"
      :title="t('diagnostics.logs.noLines')"
      :hint="t('diagnostics.logs.noLinesHint')"
    >
      <UiButton @click="change({ level: 'debug', search: '' })">
        {{ t('diagnostics.logs.clear') }}
      </UiButton>
    </UiEmpty>
    <div v-else :key="JSON.stringify(filter)" class="relative grow overflow-y-auto">
      <ol :aria-label="t('diagnostics.logs.lines')">
        <LogLine v-for="entry in lines.entries" :key="entry.offset" :entry />
      </ol>
      <LogProgress :lines />
    </div>
  </div>
</template>
