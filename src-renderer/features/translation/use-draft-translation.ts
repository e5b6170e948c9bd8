import { computed, reactive, ref, shallowRef, watch, type Ref } from 'vue'
import { refusal } from '#shared/problems/problem'
import { originalDraftKey } from '#shared/translation/drafts'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { useDraft } from '../outbox/use-draft'
import { useTranslator } from './use-translator'

/** Translates a draft in place. Its original is kept until the draft is sent or emptied. */
export function useDraftTranslation(draftKey: string, text: Ref<string>) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const translator = useTranslator()
  const original = useDraft(originalDraftKey(draftKey)).text
  const targets = shallowRef<readonly string[]>([])
  const isChoosing = ref(false)

  async function offerLanguages(): Promise<void> {
    targets.value = (await core.call('translation.languages', {})).targets
    isChoosing.value = true
  }

  async function translateInto(target: string): Promise<void> {
    const before = text.value
    const { texts } = await core.call('translation.translate', {
      texts: [{ text: before, format: 'markdown' }],
      target,
    })
    if (!translator.isOpen()) return
    if (text.value !== before) throw refusal('translation-outdated')
    original.value ||= before
    text.value = texts.join('')
  }

  /** The translation may have been edited since, so this can be undone too. */
  function restore(): void {
    const [translated, restored] = [text.value, original.value]
    text.value = restored
    original.value = ''
    async function undo(): Promise<void> {
      if ((await core.query('drafts.get', { key: draftKey })) !== restored) {
        throw refusal('translation-outdated')
      }
      await core.command('drafts.save', { key: originalDraftKey(draftKey), text: restored })
      await core.command('drafts.save', { key: draftKey, text: translated })
    }
    toasts.show({ text: t('translation.draft.restored'), undo })
  }

  watch(text, translator.dismiss)

  return reactive({
    translator,
    targets,
    isChoosing,
    isTranslated: computed(() => original.value !== '' && text.value !== ''),
    setChoosing: (isOn: boolean) =>
      isOn ? translator.run(offerLanguages) : (isChoosing.value = false),
    translate: (target: string) => translator.run(() => translateInto(target)),
    restore,
  })
}

export type DraftTranslation = ReturnType<typeof useDraftTranslation>
