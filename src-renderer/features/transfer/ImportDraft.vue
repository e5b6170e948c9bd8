<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import type { ImportKind } from '#shared/transfer/vocabulary'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiNotice from '../../ui/UiNotice.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import ColumnMapping from './ColumnMapping.vue'
import DateQuestion from './DateQuestion.vue'
import EncodingSelect from './EncodingSelect.vue'
import PreviewRows from './PreviewRows.vue'
import TransferProgress from './TransferProgress.vue'
import { useImportDraft } from './use-import-draft'
import { useImportProblems } from './use-import-problems'

/** Choosing something else, or trying again, would not mend these. */
const HOPELESS = [
  'file-not-csv',
  'file-empty',
  'file-too-large',
  'unclosed-quote',
  'broken-json',
  'too-many-columns',
]

const { kind, file } = defineProps<{ kind: ImportKind; file: File }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const describe = useImportProblems()
const draft = useImportDraft(kind, file)
const root = useTemplateRef<HTMLElement>('root')

const counted = (count: number) => ({ count, number: formats.value.number(count) })
const isUploaded = computed(() => draft.sent === file.size)
const isAboutEncoding = computed(() => draft.problems.some(({ code }) => code.includes('encoding')))
const canRetry = computed(
  () => !isAboutEncoding.value && draft.problems.some(({ code }) => !HOPELESS.includes(code)),
)
const about = computed(() => {
  if (!draft.preview) return t(`importing.kinds.${kind}`)
  const { format, total, header_line: line } = draft.preview
  const facts = [
    t(`importing.kinds.${kind}`),
    t(`importing.formats.${format}`),
    t('importing.rows', counted(total)),
  ]
  return [...facts, ...(line ? [t('importing.headerLine', { line })] : [])].join(' · ')
})
const obstacle = computed(() => {
  if (draft.problems.length > 0) return describe(draft.problems)
  if (draft.preview?.problems.length) return describe(draft.preview.problems)
  const isUnsure = draft.preview?.ambiguous_date && !draft.choices.date_order
  return isUnsure ? t('importing.dates.needed') : undefined
})

async function start(): Promise<void> {
  if (await draft.start()) emit('close')
}

// The button that opened this is gone.
onMounted(() => root.value?.focus())
</script>

<template>
  <div ref="root" tabindex="-1" class="flex flex-col gap-8 outline-none">
    <UiSection :title="file.name" :hint="about" class="wrap-anywhere">
      <TransferProgress
        v-if="!isUploaded"
        :label="t('importing.uploading')"
        :done="draft.sent"
        :total="file.size"
      />
      <EncodingSelect
        v-else-if="draft.preview || draft.choices.encoding || isAboutEncoding"
        :model-value="draft.choices.encoding"
        :preview="draft.preview"
        @update:model-value="draft.choose({ encoding: $event, columns: [] })"
      />
      <p v-else class="text-muted">
        {{ t(draft.isBusy ? 'importing.reading' : 'importing.unread') }}
      </p>
      <DateQuestion
        v-if="draft.preview?.ambiguous_date"
        :model-value="draft.choices.date_order"
        :date="draft.preview.ambiguous_date"
        @update:model-value="draft.choose({ date_order: $event })"
      />
    </UiSection>
    <template v-if="draft.preview">
      <ColumnMapping
        :kind
        :columns="draft.preview.columns"
        :chosen="draft.choices.columns"
        @map="draft.map"
      />
      <PreviewRows
        v-if="draft.preview.total > 0 && draft.preview.problems.length === 0"
        :rows="draft.preview.rows"
        :class="{ 'opacity-60': draft.isBusy }"
      />
    </template>
    <div
      class="sticky bottom-0 -mt-4 flex flex-col gap-3 bg-page py-3"
      :class="{ 'border-t': draft.preview }"
    >
      <UiNotice v-if="obstacle" :tone="draft.problems.length > 0 ? 'danger' : 'warning'">{{
        obstacle
      }}</UiNotice>
      <div class="flex items-center gap-2">
        <p class="grow text-xs text-muted">{{ draft.preview && t('importing.assurance') }}</p>
        <UiButton @click="emit('close')">{{ t('importing.cancel') }}</UiButton>
        <UiButton
          v-if="canRetry"
          :disabled="draft.isBusy || !desk.isOnline"
          @click="draft.refresh"
          >{{ t('importing.retry') }}</UiButton
        >
        <UiButton
          v-if="draft.preview"
          tone="primary"
          :disabled="!draft.canStart || !desk.isOnline"
          @click="start"
        >
          {{ t('importing.start', counted(draft.preview.total)) }}
        </UiButton>
      </div>
    </div>
  </div>
</template>
