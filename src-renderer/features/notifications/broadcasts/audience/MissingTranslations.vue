<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { languageOf } from '#shared/i18n/locales'
import { coverageOf } from '#shared/notifications/wording'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import { useEditor } from '../editor'

const emit = defineEmits<{ write: [] }>()
const t = useText()
const formats = useFormats()
const editor = useEditor()

const missing = computed(() => {
  const { wordings, defaultLocale } = editor.broadcast
  return (editor.count?.languages ?? []).flatMap(({ code, count }) =>
    code &&
    code !== languageOf(defaultLocale) &&
    coverageOf(wordings, defaultLocale, code) !== 'complete'
      ? { code, count }
      : [],
  )
})
const warning = computed(() => {
  const count = missing.value.reduce((sum, language) => sum + language.count, 0)
  const language = formats.value.language(editor.broadcast.defaultLocale)
  return t('broadcasts.count.untranslated', { count, size: formats.value.number(count), language })
})

function write(locale: string): void {
  editor.locale = locale
  emit('write')
}
</script>

<template>
  <div
    v-if="missing.length > 0"
    class="flex gap-2 rounded-sm bg-warning-tint px-2.5 py-2 text-xs text-warning"
  >
    <TriangleAlert class="mt-px size-3.5" />
    <p class="leading-[18px]">
      <span class="mr-1.5">{{ warning }}</span>
      <button
        v-for="{ code } in missing.slice(0, 12)"
        :key="code"
        type="button"
        class="mr-2 rounded-sm underline underline-offset-2"
        @click="write(code)"
      >
        {{ formats.language(code) }}
      </button>
    </p>
  </div>
</template>
