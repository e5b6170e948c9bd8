import { useEventListener } from '@vueuse/core'
import { computed, reactive, ref, shallowRef, useId, watch } from 'vue'
import { wordsOf } from '#shared/search/words'
import { insertText } from './insert-text'

export interface Suggestion {
  readonly key: string
  readonly label: string
  readonly detail: string
  readonly avatar?: boolean
  readonly chips?: readonly { readonly text: string; readonly tone?: 'warning' }[]
  /** What takes the place of the sign and the query. */
  readonly text: string
  readonly onPicked?: () => void
}

export interface SuggestionSource {
  readonly sign: '/' | '@'
  readonly title: string
  /** Shown if there is nothing at all to offer. */
  readonly emptyHint: string
  readonly find: (query: string) => readonly Suggestion[]
}

/** A sign that begins a word, so none inside an address or a date. Scripts without spaces pass. */
const TRIGGER =
  /(?<=^|[\s(。、，！？]|[\p{sc=Hiragana}\p{sc=Katakana}](?=[@＠]))([/@／＠])((?!\s)[^\n/@／＠]{0,40})$/u
const SHOWN = 50

export function triggerBefore(text: string, caret: number) {
  const match = TRIGGER.exec(text.slice(0, caret))
  if (!match) return undefined
  const [, sign = '', query = ''] = match
  return { sign: sign.normalize('NFKC'), query, start: match.index, end: caret }
}

/** Whether each word of the query begins a word of the text, whatever their case and accents. */
export function matchesQuery(text: string, query: string): boolean {
  const words = wordsOf(text)
  const wanted = wordsOf(query)
  if (wanted.length === 0) return query === ''
  return wanted.every((part) => words.some(({ folded }) => folded.startsWith(part.folded)))
}

/** The sign and query that are being typed. One that is closed stays so while the typing goes on. */
function useTrigger(field: () => HTMLTextAreaElement | null) {
  const trigger = shallowRef<ReturnType<typeof triggerBefore>>()
  let closedAt: number | undefined

  function look(): void {
    const { value = '', selectionStart = 0 } = field() ?? {}
    const found = triggerBefore(value, selectionStart)
    if (!found?.query || found.start !== closedAt) closedAt = undefined
    trigger.value = closedAt === undefined ? found : undefined
  }

  function close(): void {
    closedAt = trigger.value?.start ?? closedAt
    trigger.value = undefined
  }

  useEventListener(field, 'input', (event) => {
    const isTyped = event instanceof InputEvent && /^(insertText|delete)/.test(event.inputType)
    if (isTyped && !event.isComposing) look()
    else trigger.value = undefined
  })
  useEventListener(field, 'compositionend', look)
  useEventListener(field, 'blur', () => (trigger.value = undefined))
  useEventListener(document, 'selectionchange', () => {
    if (trigger.value && field()?.selectionStart !== trigger.value.end) trigger.value = undefined
  })
  return { trigger, close }
}

/** Offers things to insert after a sign, while the focus stays in the field. */
export function useSuggestions(
  field: () => HTMLTextAreaElement | null,
  sources: readonly SuggestionSource[],
) {
  const id = useId()
  const { trigger, close } = useTrigger(field)
  const source = computed(() => sources.find(({ sign }) => sign === trigger.value?.sign))
  const found = computed(() => source.value?.find(trigger.value?.query ?? '').slice(0, SHOWN) ?? [])
  const isOpen = computed(() => found.value.length > 0 || (source.value && !trigger.value?.query))
  const active = ref(0)
  watch(trigger, () => (active.value = 0))

  function pick({ text, onPicked }: Suggestion): void {
    if (!trigger.value) return
    field()?.setSelectionRange(trigger.value.start, trigger.value.end)
    insertText(text)
    close()
    onPicked?.()
  }

  /** Says whether the key was meant for the list. */
  function takeKey(event: KeyboardEvent): boolean {
    const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey
    if (!isOpen.value || event.isComposing || isModified) return false
    const { length } = found.value
    const chosen = found.value[active.value]
    if (event.key === 'Escape') close()
    else if (!chosen) return false
    else if (event.key === 'ArrowDown') active.value = (active.value + 1) % length
    else if (event.key === 'ArrowUp') active.value = (active.value + length - 1) % length
    else if (event.key === 'Enter' || event.key === 'Tab') pick(chosen)
    else return false
    event.preventDefault()
    event.stopPropagation()
    return true
  }

  /** Types the sign for someone who came by mouse. */
  function begin(sign: SuggestionSource['sign']): void {
    const element = field()
    if (!element) return
    element.focus()
    element.setSelectionRange(element.selectionEnd, element.selectionEnd)
    insertText(/\S/.test(element.value.charAt(element.selectionStart - 1)) ? ` ${sign}` : sign)
  }

  const fieldAttributes = computed(() =>
    found.value.length > 0
      ? { 'aria-controls': id, 'aria-activedescendant': `${id}-${active.value}` }
      : {},
  )
  return reactive({ id, source, found, isOpen, active, fieldAttributes, pick, takeKey, begin })
}

export type Suggestions = ReturnType<typeof useSuggestions>
