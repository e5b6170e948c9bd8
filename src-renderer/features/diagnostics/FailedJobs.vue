<script setup lang="ts">
import { computed } from 'vue'
import type { FailedJob } from '#shared/diagnostics/report'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiTable from '../../ui/UiTable.vue'
import UiTime from '../../ui/UiTime.vue'
import ReportSection from './ReportSection.vue'

const { jobs, total } = defineProps<{
  jobs: readonly FailedJob[]
  total: number
  canRetry: boolean
}>()
const t = useText()
const core = useCore()
const toasts = useToasts()
const formats = useFormats()

// A recurring job may have the same id in every company.
const rows = computed(() => jobs.map((job) => ({ id: `${job.company_id}/${job.id}`, job })))
const columns = computed(
  () =>
    [
      { key: 'job', label: t('diagnostics.jobs.job') },
      { key: 'company', label: t('diagnostics.company'), class: 'w-36 @max-2xl:hidden' },
      { key: 'attempts', label: t('diagnostics.jobs.attempts'), class: 'w-20 @max-2xl:hidden' },
      { key: 'next', label: t('diagnostics.jobs.next'), class: 'w-40 @max-lg:w-30' },
      { key: 'retry', label: t('diagnostics.jobs.retry'), class: 'w-34', unlabelled: true },
    ] as const,
)
const remark = computed(() => {
  if (total === 0) return t('diagnostics.jobs.none')
  const counts = { shown: jobs.length, total: formats.value.number(total) }
  return total > jobs.length ? t('diagnostics.jobs.some', counts) : undefined
})

async function retry({ company_id, id }: FailedJob): Promise<void> {
  const isQueued = await toasts.attempt(core.call('diagnostics.retryJob', { company_id, id }))
  if (isQueued) toasts.show({ text: t('diagnostics.jobs.retried') })
}
</script>

<template>
  <ReportSection
    :title="t('diagnostics.jobs.title')"
    :hint="t('diagnostics.jobs.hint')"
    :has-rows="jobs.length > 0"
    :remark
  >
    <UiTable :label="t('diagnostics.jobs.title')" :columns :rows>
      <template #job="{ row: { job } }">
        <p class="truncate font-mono text-xs/5 font-medium">{{ job.name }}</p>
        <p :title="job.error" class="line-clamp-3 wrap-anywhere whitespace-normal text-muted">
          {{ job.error }}
        </p>
      </template>
      <template #company="{ row: { job } }">{{ job.company_name }}</template>
      <template #attempts="{ row: { job } }">{{ job.attempts }}</template>
      <template #next="{ row: { job } }">
        <UiTime v-if="job.next_attempt_at" :at="Date.parse(job.next_attempt_at)" />
        <UiChip v-else tone="danger">{{ t('diagnostics.jobs.givenUp') }}</UiChip>
      </template>
      <template #retry="{ row: { job } }">
        <UiButton
          :aria-label="t('diagnostics.jobs.retryJob', { name: job.name })"
          :disabled="!canRetry"
          @click="retry(job)"
        >
          {{ t('diagnostics.jobs.retry') }}
        </UiButton>
      </template>
    </UiTable>
  </ReportSection>
</template>
