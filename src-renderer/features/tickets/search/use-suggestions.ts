import { computed, nextTick, reactive, ref, watch, type Ref } from 'vue'
import { suggest, type Suggestion } from '#shared/search/suggestions'
import { useVocabulary } from './use-vocabulary'

/** The list under a search box. The focus stays in the box throughout. */
export function useSuggestions(text: Ref<string>, input: Readonly<Ref<HTMLInputElement | null>>) {
  const vocabulary = useVocabulary()
  /** Null while the list is closed. */
  const caret = ref<number | null>(null)
  const items = computed(() =>
    caret.value === null ? [] : suggest(text.value, caret.value, vocabulary.value),
  )
  const active = ref(-1)
  // An operator is only a guess at a word that was begun, so Enter still searches for that word.
  watch(
    () => items.value.map((item) => item.text).join('\n'),
    () => (active.value = items.value[0]?.value ? 0 : -1),
    { flush: 'sync' },
  )

  const follow = () => (caret.value = input.value?.selectionEnd ?? null)
  const close = () => (caret.value = null)

  async function take(suggestion: Suggestion): Promise<void> {
    text.value = suggestion.text
    await nextTick()
    input.value?.setSelectionRange(suggestion.caret, suggestion.caret)
    follow()
  }

  /** Says whether the key was for the list. */
  function handle({ key, shiftKey, isComposing }: KeyboardEvent): boolean {
    const { length } = items.value
    if (isComposing || length === 0) return false
    const isTyped = text.value !== ''
    const chosen = items.value[key === 'Tab' && isTyped ? Math.max(active.value, 0) : active.value]
    if (key === 'ArrowDown') active.value = (active.value + 1) % length
    else if (key === 'ArrowUp') active.value = (Math.max(active.value, 0) + length - 1) % length
    else if (key === 'Escape' && isTyped) close()
    else if (chosen && !shiftKey && ['Enter', 'Tab'].includes(key)) void take(chosen)
    else return false
    return true
  }

  return reactive({ items, active, follow, close, take, handle })
}
