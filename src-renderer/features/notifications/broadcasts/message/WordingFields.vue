<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { TEXT_LIMITS, textFields, wordingIn, type TextField } from '#shared/notifications/wording'
import { describeProblem, type Problem } from '#shared/problems/problem'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import UiMarkdownTools from '../../../../ui/UiMarkdownTools.vue'
import UiSelect from '../../../../ui/UiSelect.vue'
import { useEditor } from '../editor'

const { readonly } = defineProps<{ readonly: boolean }>()
const t = useText()
const formats = useFormats()
const editor = useEditor()
const titleField = useTemplateRef<HTMLInputElement>('titleField')
const bodyField = useTemplateRef<HTMLTextAreaElement>('bodyField')
const { locale } = editor

function modelOf(field: TextField) {
  return computed({
    get: () => wordingIn(editor.broadcast.wordings, locale)[field],
    set: (text) => editor.words.type(locale, field, text),
  })
}
const [title, preview, body] = [modelOf('title'), modelOf('preview'), modelOf('body')]

function problemAt(field: TextField): Problem | undefined {
  return [...editor.mistakes.wording, ...editor.words.problems].find(
    (problem) => (problem.field ?? `body.${locale}`) === `${field}.${locale}`,
  )
}

const errors = computed(() =>
  textFields.flatMap((field) => {
    const problem = problemAt(field)
    return problem ? describeProblem(t, problem, t(`broadcasts.fields.${field}`)) : []
  }),
)

/** A translator sees the text to translate where they are about to type. */
function control(field: TextField) {
  const original = wordingIn(editor.broadcast.wordings, editor.broadcast.defaultLocale)[field]
  return {
    readonly,
    lang: locale,
    dir: 'auto',
    placeholder: original || t(`broadcasts.placeholders.${field}`),
    'aria-label': t(`broadcasts.fields.${field}`),
    'aria-invalid': problemAt(field) !== undefined,
  }
}

// Not while the arrow keys walk along the tabs.
onMounted(() => {
  if (!title.value && !document.activeElement?.matches('[role=tab]')) titleField.value?.focus()
})
</script>

<template>
  <div class="flex flex-col gap-2">
    <div class="grid grid-cols-[minmax(0,1fr)_7rem] gap-2">
      <input
        ref="titleField"
        v-model="title"
        v-bind="control('title')"
        class="control text-body font-medium"
      />
      <fieldset :disabled="readonly || !editor.isDraft">
        <UiSelect
          layout="filling"
          :label="t('broadcasts.type')"
          :options="enumOptions(t, 'notificationType')"
          :model-value="editor.broadcast.type"
          @update:model-value="editor.choose({ type: $event })"
        />
      </fieldset>
    </div>
    <input v-model="preview" v-bind="control('preview')" class="control" />
    <div
      class="control p-0 outline-accent has-aria-invalid:border-danger has-[textarea:focus]:outline-2"
    >
      <textarea
        ref="bodyField"
        v-model="body"
        v-bind="control('body')"
        class="block field-sizing-content max-h-[50vh] min-h-28 w-full resize-none px-2.5 py-2 text-body outline-none"
      />
      <div class="flex items-center p-1 pr-2.5">
        <UiMarkdownTools v-if="!readonly" :field="bodyField" />
        <span
          class="ml-auto text-xs tabular-nums"
          :class="body.length > TEXT_LIMITS.body ? 'text-danger' : 'text-muted'"
        >
          {{
            t('broadcasts.length', {
              length: formats.number(body.length),
              limit: formats.number(TEXT_LIMITS.body),
            })
          }}
        </span>
      </div>
    </div>
    <p v-for="error in errors" :key="error" role="alert" class="text-xs text-danger">{{ error }}</p>
  </div>
</template>
