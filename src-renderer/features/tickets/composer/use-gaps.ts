import { computed, reactive, ref, watch } from 'vue'
import { placeholdersIn } from '#shared/saved-replies/variables'

/** The variables in a text that had no value. It is not sent while it has one. */
export function useGaps(text: () => string, field: () => HTMLTextAreaElement | null) {
  const isKept = ref(false)
  const all = computed(() => placeholdersIn(text()).filter(({ variable }) => variable))
  const first = computed(() => (isKept.value ? undefined : all.value[0]))
  watch(
    () => all.value.length,
    () => (isKept.value = false),
  )

  /** What is typed next replaces it. */
  function select(): void {
    if (!first.value) return
    field()?.focus()
    field()?.setSelectionRange(first.value.start, first.value.start + first.value.text.length)
  }

  function keep(): void {
    isKept.value = true
    field()?.focus()
  }

  return reactive({ first, select, keep })
}

export type Gaps = ReturnType<typeof useGaps>
