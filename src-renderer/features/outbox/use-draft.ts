import { computed, onScopeDispose, ref, shallowRef } from 'vue'
import { problemsOf, type Problem } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'

/** A text that is saved with every keystroke. There is no delay in which a quit could lose it. */
export function useDraft(key: string) {
  const core = useCore()
  const value = ref('')
  const saveProblems = shallowRef<readonly Problem[]>([])
  const fail = (error: unknown) => (saveProblems.value = problemsOf(error))
  let isLoaded = false
  let edits = 0

  const text = computed({
    get: () => value.value,
    set(typed) {
      value.value = typed
      edits++
      if (!isLoaded) return
      core.command('drafts.save', { key, text: typed }).then(() => (saveProblems.value = []), fail)
    },
  })

  /** Nothing is saved until the stored draft is here, and what was typed meanwhile follows it. */
  async function load(): Promise<void> {
    const stored = await core.query('drafts.get', { key })
    isLoaded = true
    if (value.value) text.value = stored + value.value
    else value.value = stored
  }

  /** Another tab, or an undo, may have changed it. What is newer or unsaved here is kept. */
  async function follow(): Promise<void> {
    const editsBefore = edits
    const stored = await core.query('drafts.get', { key })
    if (edits === editsBefore && saveProblems.value.length === 0) value.value = stored
  }

  /**
   * Empties the field at once, so that it cannot be sent twice. `send` clears the stored draft in
   * its own commit. If it is refused, the text comes back.
   */
  async function submit(send: (text: string) => Promise<unknown>): Promise<void> {
    const sent = value.value
    value.value = ''
    edits++
    try {
      await send(sent)
    } catch (error) {
      text.value = sent + value.value
      throw error
    }
  }

  load().catch(fail)
  onScopeDispose(
    core.onChange((topics) => {
      if (isLoaded && topics.includes('draft-text')) follow().catch(fail)
    }),
  )
  return { text, saveProblems, submit }
}
