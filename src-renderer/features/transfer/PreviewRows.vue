<script setup lang="ts">
import { enumLabel } from '#shared/i18n/enums'
import type { Preview, Sample } from '#shared/transfer/api'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiChip from '../../ui/UiChip.vue'
import UiSection from '../../ui/UiSection.vue'
import { statusTones } from '../tickets/tones'
import { useImportProblems } from './use-import-problems'

defineProps<{ rows: Preview['rows'] }>()
const t = useText()
const formats = useFormats()
const describe = useImportProblems()

/** The first names the row, and the others go beneath it. */
function factsOf({ title, name, email, country, birth_date, created_at, messages }: Sample) {
  const { calendarDay } = formats.value
  return [
    title,
    name,
    email,
    country && formats.value.country(country),
    birth_date && t('importing.preview.born', { day: calendarDay(birth_date) }),
    created_at && calendarDay(created_at.slice(0, 10)),
    messages && t('importing.preview.messages', { count: messages }),
  ].filter(Boolean)
}
</script>

<template>
  <UiSection :title="t('importing.preview.title')" :hint="t('importing.preview.hint')">
    <div
      v-for="({ line, sample, problems }, index) in rows"
      :key="index"
      class="flex items-center gap-3 py-1.5!"
    >
      <span class="w-12 shrink-0 text-xs text-muted tabular-nums">{{
        t('importing.preview.line', { line })
      }}</span>
      <div v-if="sample" class="min-w-0 grow">
        <p class="truncate">
          <bdi>{{ factsOf(sample)[0] ?? t('importing.preview.unnamed') }}</bdi>
        </p>
        <p class="truncate text-xs text-muted">{{ factsOf(sample).slice(1).join(' · ') }}</p>
      </div>
      <p v-else class="min-w-0 grow py-1 wrap-anywhere text-danger">{{ describe(problems) }}</p>
      <UiChip v-if="sample?.status" :tone="statusTones[sample.status]">{{
        enumLabel(t, 'status', sample.status)
      }}</UiChip>
    </div>
  </UiSection>
</template>
