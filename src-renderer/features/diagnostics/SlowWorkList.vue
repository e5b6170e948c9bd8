<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { SlowWork } from '#shared/diagnostics/report'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiTable from '../../ui/UiTable.vue'
import UiTime from '../../ui/UiTime.vue'
import { linesOfRequest } from './log-route'
import ReportSection from './ReportSection.vue'

const { kind, rows, isOff } = defineProps<{
  kind: 'requests' | 'queries'
  rows: readonly SlowWork[]
  limit: number
  isOff?: boolean
}>()
const t = useText()
const formats = useFormats()

const columns = computed(
  () =>
    [
      { key: 'text', label: t(`diagnostics.slow.${kind}.text`) },
      { key: 'duration', label: t('diagnostics.slow.duration'), class: 'w-24 text-right' },
      { key: 'time', label: t('diagnostics.time'), class: 'w-32 @max-2xl:hidden' },
      { key: 'log', label: t('diagnostics.slow.log'), class: 'w-14', unlabelled: true },
    ] as const,
)
const remark = computed(() => {
  if (isOff) return t('diagnostics.slow.off')
  return rows.length === 0 ? t(`diagnostics.slow.${kind}.none`) : undefined
})
</script>

<template>
  <ReportSection
    :title="t(`diagnostics.slow.${kind}.title`)"
    :hint="t(`diagnostics.slow.${kind}.hint`, { limit: formats.number(limit) })"
    :has-rows="rows.length > 0"
    :remark
  >
    <UiTable :label="t(`diagnostics.slow.${kind}.title`)" :columns :rows>
      <template #text="{ row }">
        <code
          :title="row.text"
          class="line-clamp-3 font-mono text-xs wrap-anywhere whitespace-normal"
        >
          {{ row.text }}
        </code>
      </template>
      <template #duration="{ row }">
        {{ t('diagnostics.slow.milliseconds', { count: formats.number(row.duration_ms) }) }}
      </template>
      <template #time="{ row }"><UiTime :at="Date.parse(row.created_at)" /></template>
      <template #log="{ row }">
        <RouterLink
          v-if="row.request_id"
          :to="linesOfRequest(row.request_id, row.created_at)"
          :title="t('diagnostics.slow.inLog')"
          class="rounded-sm font-medium text-accent hover:underline"
        >
          {{ t('diagnostics.slow.log') }}
        </RouterLink>
      </template>
    </UiTable>
  </ReportSection>
</template>
