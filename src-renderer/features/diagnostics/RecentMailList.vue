<script setup lang="ts">
import { computed } from 'vue'
import type { RecentMail } from '#shared/diagnostics/report'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'
import UiTable from '../../ui/UiTable.vue'
import UiTime from '../../ui/UiTime.vue'
import ReportSection from './ReportSection.vue'

defineProps<{ rows: readonly RecentMail[] }>()
const t = useText()
const tones = { sent: 'accent', filed: 'plain', delayed: 'warning', failed: 'danger' } as const

const columns = computed(
  () =>
    [
      { key: 'mail', label: t('diagnostics.mail.mail') },
      { key: 'company', label: t('diagnostics.company'), class: 'w-36 @max-2xl:hidden' },
      { key: 'outcome', label: t('diagnostics.mail.outcome'), class: 'w-44' },
      { key: 'time', label: t('diagnostics.time'), class: 'w-32 @max-lg:hidden' },
    ] as const,
)
</script>

<template>
  <ReportSection
    :title="t('diagnostics.mail.title')"
    :hint="t('diagnostics.mail.hint')"
    :has-rows="rows.length > 0"
    :remark="rows.length === 0 ? t('diagnostics.mail.none') : undefined"
  >
    <UiTable :label="t('diagnostics.mail.title')" :columns :rows>
      <template #mail="{ row }">
        <p class="truncate font-medium">
          <bdi>{{ row.subject }}</bdi>
        </p>
        <p class="truncate text-muted">{{ row.recipient }}</p>
        <p v-if="row.trouble" class="whitespace-normal text-muted">
          {{ t(`inbox.mail.troubles.${row.trouble}`) }}
        </p>
      </template>
      <template #company="{ row }">{{ row.company_name }}</template>
      <template #outcome="{ row }">
        <UiChip :tone="tones[row.outcome]">
          {{ t(`diagnostics.mail.outcomes.${row.outcome}`) }}
        </UiChip>
      </template>
      <template #time="{ row }"><UiTime :at="Date.parse(row.attempted_at)" /></template>
    </UiTable>
  </ReportSection>
</template>
