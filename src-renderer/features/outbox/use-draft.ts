import { computed, ref, shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'

/** A text that is saved with every keystroke. There is no delay in which a quit could lose it. */
export function useDraft(key: string) {
  const core = useCore()
  const value = ref('')
  const saveProblems = shallowRef<readonly Problem[]>([])
  let isLoaded = false

  function save(): void {
    core.command('drafts.save', { key, text: value.value }).then(
      () => (saveProblems.value = []),
      (error: unknown) => (saveProblems.value = problemsOf(error)),
    )
  }

  /** Nothing is saved until the stored draft is here, and what was typed meanwhile follows it. */
  async function load(): Promise<void> {
    const stored = await core.query('drafts.get', { key })
    const typedEarly = value.value
    value.value = stored + typedEarly
    isLoaded = true
    if (typedEarly) save()
  }

  const text = computed({
    get: () => value.value,
    set(typed) {
      value.value = typed
      if (isLoaded) save()
    },
  })

  /**
   * Empties the field at once, so that it cannot be sent twice. `send` clears the stored draft in
   * its own commit. If it is refused, the text comes back.
   */
  async function submit(send: (text: string) => Promise<unknown>): Promise<void> {
    const sent = value.value
    value.value = ''
    try {
      await send(sent)
    } catch (error) {
      text.value = sent + value.value
      throw error
    }
  }

  load().catch((error: unknown) => (saveProblems.value = problemsOf(error)))
  return { text, saveProblems, submit }
}
