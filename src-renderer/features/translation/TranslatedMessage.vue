<script setup lang="ts">
import { Languages } from '@lucide/vue'
import { computed } from 'vue'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { RichText } from '../../ui/text/rich-text'
import type { MessageTranslation } from './use-message-translation'

const { translation } = defineProps<{ translation: MessageTranslation; markdown: boolean }>()
const t = useText()
const formats = useFormats()

const caption = computed(() => {
  const { result, translator, isNeedless } = translation
  if (!result) return translator.failure || t('translation.working')
  const language = formats.value.language(result.source)
  return t(isNeedless ? 'translation.message.same' : 'translation.message.translated', { language })
})
</script>

<template>
  <div v-if="translation.isShown" class="mt-2 flex flex-col gap-1 border-l-2 pl-3">
    <p
      class="flex items-start gap-1.5 text-xs"
      :class="translation.translator.failure ? 'text-danger' : 'text-muted'"
    >
      <Languages class="mt-px size-3.5" />
      <span>{{ caption }}</span>
      <button
        v-if="!translation.translator.isWorking"
        type="button"
        class="ml-1 font-medium text-accent hover:underline"
        @click="translation.hide"
      >
        {{ t('translation.message.hide') }}
      </button>
    </p>
    <RichText
      v-if="translation.result && !translation.isNeedless"
      :text="translation.result.text"
      :lang="translation.result.target"
      :markdown
    />
  </div>
</template>
