import { computed, reactive } from 'vue'
import { z } from 'zod'
import { useDraft } from './use-draft'

const typedFields = z.record(z.string(), z.string())

/** A form's fields as one draft. Only those that were typed in are kept. */
export function useFormDraft(key: string) {
  const { text } = useDraft(key)
  const typed = computed(() => typedFields.parse(JSON.parse(text.value || '{}')))
  return reactive({
    typed,
    set: (field: string, value: string) =>
      (text.value = JSON.stringify({ ...typed.value, [field]: value })),
    clear: () => (text.value = ''),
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
