import { computed } from 'vue'
import type { WordingEntry } from '#shared/wording/bridge'
import { phraseId } from '#shared/wording/phrase'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import { useFormDraft } from '../outbox/use-form-draft'

/** What is typed is a draft, which outlasts the dialog until it is saved or discarded. */
export function usePhraseForm(entry: WordingEntry, close: () => void) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const formats = useFormats()
  const { language, key, isOwn, text: saved } = entry
  const bundled = isOwn ? undefined : entry.original?.text
  const draftKey = `wording:${phraseId(entry)}`
  const draft = useFormDraft(draftKey)
  const field = computed(() => draft.field('text', saved ?? bundled))

  async function save(): Promise<void> {
    const text = field.value.modelValue
    // A copy of the bundled text would only hide its later corrections.
    if (text !== bundled) await core.mutate('wording.write', { language, key, text })
    else if (saved !== null) await core.mutate('wording.remove', { language, key })
    draft.clear()
    close()
  }

  async function remove(): Promise<void> {
    if (!(await toasts.attempt(core.mutate('wording.remove', { language, key })))) return
    const text = isOwn
      ? t('wording.edit.deleted', { key, language: formats.value.language(language) })
      : t('wording.edit.wasReset')
    const typed = 'text' in draft.typed ? JSON.stringify(draft.typed) : ''
    async function undo(): Promise<void> {
      await core.command('drafts.save', { key: draftKey, text: typed })
      await core.mutate('wording.write', { language, key, text: saved ?? '' })
    }
    toasts.show({ text, undo })
    draft.clear()
    close()
  }

  function cancel(): void {
    draft.discard()
    close()
  }

  return { field, save, remove, cancel }
}
