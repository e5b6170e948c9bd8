<script setup lang="ts">
import { Languages } from '@lucide/vue'
import { ref } from 'vue'
import { isBlank } from '#shared/notifications/wording'
import { refusal } from '#shared/problems/problem'
import type { ReplyText } from '#shared/saved-replies/saved-reply'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import { useTranslator } from './use-translator'

/** Fills a saved reply's empty text in one language. Give it that language as its key. */
const { from, locale } = defineProps<{ from: ReplyText | undefined; locale: string }>()
const body = defineModel<string>({ required: true })

const t = useText()
const core = useCore()
const formats = useFormats()
const translator = useTranslator()
const translated = ref<string>()

async function translate(): Promise<void> {
  if (!from) return
  const { texts } = await core.call('translation.translate', {
    texts: [{ text: from.body, format: 'markdown' }],
    source: from.locale,
    target: locale,
  })
  if (!translator.isOpen()) return
  if (!isBlank(body.value)) throw refusal('translation-outdated')
  body.value = translated.value = texts.join('')
}
</script>

<template>
  <UiButton
    v-if="translator.isAllowed && from && isBlank(body)"
    :icon="Languages"
    :aria-busy="translator.isWorking"
    class="self-start"
    @click="translator.run(translate)"
  >
    {{
      translator.isWorking
        ? t('translation.working')
        : t('translation.reply.action', { language: formats.language(from.locale) })
    }}
  </UiButton>
  <p v-if="translator.failure" role="alert" class="text-xs text-danger">{{ translator.failure }}</p>
  <p v-else-if="body === translated" role="status" class="text-xs text-warning">
    {{ t('translation.reply.translated') }}
  </p>
</template>
