import { computed, reactive, shallowRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { languageOf } from '#shared/i18n/locales'
import type { Message } from '#shared/tickets/message'
import { useCore } from '../../bridge/core'
import { useTranslator } from './use-translator'

interface Translation {
  readonly text: string
  readonly source: string
  readonly target: string
}

/** A message in the console's language. It is for this reader, and is stored nowhere. */
export function useMessageTranslation(message: () => Message) {
  const core = useCore()
  const translator = useTranslator()
  const { locale } = useI18n({ useScope: 'global' })
  const result = shallowRef<Translation>()

  async function translate(): Promise<void> {
    const { body, author } = message()
    const target = locale.value
    const { texts, source } = await core.call('translation.translate', {
      texts: [{ text: body, format: author === 'agent' ? 'markdown' : 'plain' }],
      target,
    })
    result.value = { text: texts.join(''), source: source ?? target, target }
  }

  function hide(): void {
    result.value = undefined
    translator.dismiss()
  }

  watch(() => message().body, hide)
  const isShown = computed(
    () => Boolean(result.value ?? translator.failure) || translator.isWorking,
  )

  return reactive({
    translator,
    result,
    isShown,
    isNeedless: computed(
      () => result.value && languageOf(result.value.source) === languageOf(result.value.target),
    ),
    show: () => translator.run(translate),
    hide,
  })
}

export type MessageTranslation = ReturnType<typeof useMessageTranslation>
