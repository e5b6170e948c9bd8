<script setup lang="ts">
import { refusal } from '#shared/problems/problem'
import { phrasesOfNew } from '#shared/wording/new-notice'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import { useDesk } from '../companies/desk'
import { useFormDraft } from '../outbox/use-form-draft'

const EXAMPLES = { key: 'orders.shipped', placeholder: '{name}' }

const emit = defineEmits<{ added: [language: string, name: string]; close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const draft = useFormDraft('wording:new')

async function save(): Promise<void> {
  const language = desk.defaultLocale
  const { name, phrases } = phrasesOfNew(language, {
    name: '',
    title: '',
    body: '',
    ...draft.typed,
  })
  if (await core.query('wording.hasNotice', { name }))
    throw refusal('name-taken', { field: 'name' })
  for (const phrase of phrases) await core.mutate('wording.write', phrase)
  draft.clear()
  emit('added', language, name)
}

function cancel(): void {
  draft.discard()
  emit('close')
}
</script>

<template>
  <UiForm :action="save" :submit-label="t('app.save')" @cancel="cancel">
    <p class="text-muted">
      {{ t('wording.notice.written', { language: formats.language(desk.defaultLocale) }) }}
    </p>
    <UiField
      v-bind="draft.field('name')"
      :label="t('wording.notice.key')"
      :hint="t('wording.notice.keyHint', { example: EXAMPLES.key })"
      autocomplete="off"
      spellcheck="false"
    />
    <UiField v-bind="draft.field('title')" :label="t('wording.notice.title')" autocomplete="off" />
    <UiField
      v-bind="draft.field('body')"
      :label="t('wording.notice.body')"
      :hint="t('wording.edit.free', { example: EXAMPLES.placeholder })"
      multiline
    />
  </UiForm>
</template>
