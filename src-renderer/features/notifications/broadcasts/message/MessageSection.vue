<script setup lang="ts">
import { useText } from '../../../../i18n/text'
import { useToasts } from '../../../../ui/toasts'
import UiButton from '../../../../ui/UiButton.vue'
import { useEditor } from '../editor'
import LanguageTabs from './LanguageTabs.vue'
import WordingFields from './WordingFields.vue'

const t = useText()
const toasts = useToasts()
const editor = useEditor()

async function correct(): Promise<void> {
  await editor.words.save()
  if (editor.words.problems.length === 0) toasts.show({ text: t('broadcasts.correction.saved') })
}

function discard(): void {
  toasts.show({ text: t('outbox.draftDiscarded'), undo: editor.words.discard() })
}
</script>

<template>
  <section :aria-label="t('app.field.body')" class="flex flex-col gap-3">
    <h2 class="text-body font-semibold">{{ t('app.field.body') }}</h2>
    <LanguageTabs>
      <WordingFields :readonly="!editor.canWrite" />
    </LanguageTabs>
    <div
      v-if="!editor.isDraft && (editor.canWrite || editor.words.unsaved.length > 0)"
      class="flex min-h-[30px] flex-wrap items-center gap-2"
    >
      <p class="grow text-xs text-muted">{{ t('broadcasts.correction.hint') }}</p>
      <template v-if="editor.words.unsaved.length > 0">
        <UiButton tone="quiet" @click="discard">{{ t('outbox.discard') }}</UiButton>
        <UiButton v-if="editor.canWrite" tone="primary" @click="correct">{{
          t('broadcasts.correction.save')
        }}</UiButton>
      </template>
    </div>
  </section>
</template>
