import { computed, reactive } from 'vue'
import { z } from 'zod'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import { useDraft } from './use-draft'

const typedFields = z.record(z.string(), z.string())

/** A form's fields as one draft. Only those that were typed in are kept. */
export function useFormDraft(key: string) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const { text } = useDraft(key)
  const typed = computed(() => typedFields.parse(JSON.parse(text.value || '{}')))
  return reactive({
    typed,
    set: (field: string, value: string) =>
      (text.value = JSON.stringify({ ...typed.value, [field]: value })),
    clear: () => (text.value = ''),
    discard(): void {
      const discarded = text.value
      const undo = () => core.command('drafts.save', { key, text: discarded })
      if (discarded) toasts.show({ text: t('outbox.draftDiscarded'), undo })
      text.value = ''
    },
    /** The props and the listener that bind a `UiField` to the draft. */
    field(name: string, untouched = '') {
      return {
        name,
        modelValue: typed.value[name] ?? untouched,
        'onUpdate:modelValue': (value: string) => this.set(name, value),
      }
    },
  })
}
