<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { SavedReply } from '#shared/saved-replies/saved-reply'
import { variables, type Variable } from '#shared/saved-replies/variables'
import { LANGUAGES, namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { insertText } from '../../ui/text/insert-text'
import UiChip from '../../ui/UiChip.vue'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiPicker from '../../ui/UiPicker.vue'
import ReplyTranslation from '../translation/ReplyTranslation.vue'
import ActionFields from './ActionFields.vue'
import { useReplyForm } from './use-reply-form'

const { reply } = defineProps<{ reply?: SavedReply }>()
const emit = defineEmits<{ close: [] }>()

const t = useText()
const formats = useFormats()
const form = useReplyForm(() => reply)
const texts = useTemplateRef<HTMLElement>('texts')
const otherLanguages = computed(() =>
  namedOptions(LANGUAGES, formats.value.language).filter(
    ({ value }) => !form.locales.includes(value),
  ),
)
const focusText = () => texts.value?.querySelector('textarea')?.focus()

function addLanguage([locale]: readonly string[]): void {
  if (locale) form.addLanguage(locale)
  // The picker holds the focus until it has closed.
  requestAnimationFrame(focusText)
}

function insert(variable: Variable): void {
  focusText()
  insertText(`{{${variable}}}`)
}

function cancel(): void {
  form.draft.discard()
  emit('close')
}

const save = () => form.save().then(() => emit('close'))

const textHint = computed(() => {
  const fallback = t('composer.replies.fallbackName')
  return t('composer.replies.textHint', { example: `{{contact.first_name|${fallback}}}`, fallback })
})
</script>

<template>
  <UiForm :action="save" :submit-label="t('app.save')" @cancel="cancel">
    <UiField
      v-bind="form.draft.field('name', reply?.name)"
      :label="t('app.field.name')"
      :hint="t('composer.replies.nameHint')"
      autocomplete="off"
    />
    <div role="group" :aria-label="t('composer.replies.languages')" class="flex flex-wrap gap-1">
      <UiChip
        v-for="locale in form.locales"
        :key="locale"
        as="button"
        :tone="locale === form.locale ? 'accent' : 'plain'"
        :aria-pressed="locale === form.locale"
        @click="form.locale = locale"
        >{{ formats.language(locale) }}</UiChip
      >
      <UiPicker
        single
        :label="t('broadcasts.languages.add')"
        :options="otherLanguages"
        :model-value="[]"
        @update:model-value="addLanguage"
      >
        <UiChip as="button" :icon="Plus">{{ t('broadcasts.languages.add') }}</UiChip>
      </UiPicker>
    </div>
    <div ref="texts" class="flex flex-col gap-2">
      <UiField
        v-model="form.body"
        name="body"
        :lang="form.locale"
        :label="t('composer.replies.textIn', { language: formats.language(form.locale) })"
        :hint="textHint"
        multiline
      />
      <ReplyTranslation
        :key="form.locale"
        v-model="form.body"
        :from="form.source"
        :locale="form.locale"
      />
      <div role="group" :aria-label="t('composer.replies.variables')" class="flex flex-wrap gap-1">
        <UiChip v-for="name in variables" :key="name" as="button" @click="insert(name)">{{
          t(`composer.variables.${name}`)
        }}</UiChip>
      </div>
    </div>
    <ActionFields v-model="form.actions" />
  </UiForm>
</template>
