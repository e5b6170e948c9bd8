import { computed, reactive, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { textFields, wordingIn, type TextField, type Wording } from '#shared/notifications/wording'
import { problemsOf, type Problem } from '#shared/problems/problem'
import type { MutationArgs } from '#shared/sync/mutations'
import { useCore } from '../../../../bridge/core'
import { useDraft } from '../../../outbox/use-draft'

const editSchema = z.object({
  locale: z.string(),
  field: z.enum(textFields),
  text: z.string(),
  /** The text that it takes the place of. Once it is saved, that is its own. */
  replaces: z.string(),
})

type Edit = z.infer<typeof editSchema>
export type SaveText = (
  edit: Omit<MutationArgs<'broadcast.setText'>, 'broadcastId'>,
) => Promise<unknown>

const keyOf = (broadcastId: string) => `broadcast:${broadcastId}`
const isSaved = ({ text, replaces }: Edit) => text === replaces
const isAt = (place: Pick<Edit, 'locale' | 'field'>) => (edit: Edit) =>
  edit.locale === place.locale && edit.field === place.field

/** Every keystroke is on this computer's disk at once. `save` turns them into mutations. */
export function useUnsavedWords(
  broadcastId: string,
  stored: () => readonly Wording[],
  saveText: SaveText,
) {
  const core = useCore()
  const draft = useDraft(keyOf(broadcastId))
  const edits = computed({
    get: () => z.array(editSchema).parse(JSON.parse(draft.text.value || '[]')),
    set: (all) => (draft.text.value = all.length > 0 ? JSON.stringify(all) : ''),
  })
  const refusals = shallowRef<readonly Problem[]>([])
  let saving = Promise.resolve()

  const wordings = computed(() => {
    const locales = new Set([...stored(), ...edits.value].map(({ locale }) => locale))
    return [...locales].map((locale) => {
      const wording = { ...wordingIn(stored(), locale) }
      for (const edit of edits.value) if (edit.locale === locale) wording[edit.field] = edit.text
      return wording
    })
  })

  function type(locale: string, field: TextField, text: string): void {
    const isHere = isAt({ locale, field })
    const replaces = edits.value.find(isHere)?.replaces ?? wordingIn(stored(), locale)[field]
    edits.value = [
      ...edits.value.filter((edit) => !isHere(edit)),
      { locale, field, text, replaces },
    ]
  }

  async function saveOne(edit: Edit): Promise<readonly Problem[]> {
    const { locale, field, text, replaces } = edit
    try {
      await saveText({ locale, [field]: text, replaces: { [field]: replaces } })
    } catch (error) {
      return problemsOf(error).map((problem) => ({ ...problem, field: `${field}.${locale}` }))
    }
    edits.value = edits.value.map((other) =>
      isAt(edit)(other) ? { ...other, replaces: text } : other,
    )
    return []
  }

  async function saveAll(): Promise<void> {
    const problems: Problem[] = []
    for (const edit of edits.value) if (!isSaved(edit)) problems.push(...(await saveOne(edit)))
    refusals.value = problems
  }

  // Not before the stored text has caught up, or the field would flicker and lose its caret.
  watch(stored, () => {
    if (edits.value.some(isSaved)) edits.value = edits.value.filter((edit) => !isSaved(edit))
  })

  return reactive({
    wordings,
    type,
    unsaved: computed(() => edits.value.filter((edit) => !isSaved(edit))),
    problems: computed(() => [...refusals.value, ...draft.saveProblems.value]),
    save: () => (saving = saving.then(saveAll)),
    /** Gives the way to hand these words to another broadcast. */
    copy() {
      const text = draft.text.value
      return (otherId: string) => core.command('drafts.save', { key: keyOf(otherId), text })
    },
    /** Gives the way to undo it. */
    discard() {
      const discarded = edits.value
      edits.value = []
      refusals.value = []
      return () => Promise.resolve((edits.value = discarded))
    },
  })
}
