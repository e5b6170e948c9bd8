<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { WordingEntry } from '#shared/wording/bridge'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { insertText } from '../../ui/text/insert-text'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import { sampleCounts } from './sample-counts'
import { usePhraseForm } from './use-phrase-form'

const { entry } = defineProps<{ entry: WordingEntry }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const formats = useFormats()
const { field, save, remove, cancel } = usePhraseForm(entry, () => emit('close'))
const editor = useTemplateRef<HTMLElement>('editor')
const textIn = (locale: string) =>
  t('wording.edit.textIn', { language: formats.value.language(locale) })
const inBraces = (name: string) => `{${name}}`

const hint = computed(() => {
  if (entry.placeholders === null) return t('wording.edit.free', { example: inBraces('name') })
  if (entry.placeholders.length === 0) return t('wording.edit.none')
  const counts = sampleCounts(entry.language).join(' | ')
  return entry.takesPlural ? t('wording.edit.plural', { counts }) : undefined
})

function insert(name: string): void {
  editor.value?.querySelector('textarea')?.focus()
  insertText(inBraces(name))
}
</script>

<template>
  <UiForm :action="save" :submit-label="t('app.save')" @cancel="cancel">
    <bdi class="font-mono text-xs wrap-anywhere text-muted select-text">{{ entry.key }}</bdi>
    <div v-if="entry.original" class="flex flex-col gap-1">
      <p class="font-medium">
        {{ entry.isOwn ? textIn(entry.original.language) : t('wording.edit.bundled') }}
      </p>
      <p
        dir="auto"
        :lang="entry.original.language"
        class="rounded-md bg-sidebar px-2.5 py-2 wrap-anywhere whitespace-pre-wrap select-text"
      >
        {{ entry.original.text }}
      </p>
    </div>
    <div ref="editor" class="flex flex-col gap-2">
      <UiField
        v-bind="field"
        :lang="entry.language"
        :label="textIn(entry.language)"
        :hint
        multiline
      />
      <div
        v-if="entry.placeholders?.length"
        role="group"
        :aria-label="t('wording.edit.placeholders')"
        class="flex flex-wrap gap-1"
      >
        <UiChip v-for="name in entry.placeholders" :key="name" as="button" @click="insert(name)">{{
          inBraces(name)
        }}</UiChip>
      </div>
    </div>
    <template v-if="entry.text !== null" #actions>
      <UiButton class="mr-auto" @click="remove">
        {{ t(entry.isOwn ? 'wording.edit.delete' : 'wording.edit.reset') }}
      </UiButton>
    </template>
  </UiForm>
</template>
