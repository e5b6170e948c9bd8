import { computed, reactive, ref } from 'vue'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { requireKnownVariables, textField } from '#shared/saved-replies/mutations'
import { nameField, savedReplySchema, type SavedReply } from '#shared/saved-replies/saved-reply'
import { NO_ACTIONS } from '#shared/tickets/reply-actions'
import { useCore, type Core } from '../../bridge/core'
import { useDesk } from '../companies/desk'
import { useFormDraft } from '../outbox/use-form-draft'

const TEXT = 'text:'

export async function createReply(core: Core, reply: Omit<SavedReply, 'id' | 'createdAt'>) {
  const { name, actions, texts } = reply
  const [first, ...others] = texts
  if (!first) throw refusal('required', { field: 'body' })
  const savedReplyId = crypto.randomUUID()
  await core.mutate('savedReply.create', { savedReplyId, name, actions, ...first })
  for (const text of others) await core.mutate('savedReply.write', { savedReplyId, ...text })
}

/** The form is a draft on top of the saved reply, or of none. */
export function useReplyForm(reply: () => SavedReply | undefined) {
  const core = useCore()
  const desk = useDesk()
  const draft = useFormDraft(`saved-reply:${reply()?.id ?? 'new'}`)
  const saved = (locale: string) => reply()?.texts.find((text) => text.locale === locale)?.body
  const bodyIn = (locale: string) => draft.typed[TEXT + locale] ?? saved(locale) ?? ''
  const locales = computed(() => {
    const written = reply()?.texts.map(({ locale }) => locale) ?? [desk.defaultLocale]
    const typed = Object.keys(draft.typed).filter((key) => key.startsWith(TEXT))
    return [...new Set([...written, ...typed.map((key) => key.slice(TEXT.length))])]
  })
  const locale = ref(locales.value[0] ?? desk.defaultLocale)
  const actions = computed({
    get: () =>
      draft.typed.actions
        ? savedReplySchema.shape.actions.parse(JSON.parse(draft.typed.actions))
        : (reply()?.actions ?? NO_ACTIONS),
    set: (chosen) => draft.set('actions', JSON.stringify(chosen)),
  })

  /** A language that is at fault comes to the front, where its problem shows. */
  function checkedText(of: string) {
    try {
      const { body } = validate(z.object({ body: textField }), { body: bodyIn(of) })
      requireKnownVariables(body)
      return { locale: of, body }
    } catch (error) {
      locale.value = of
      throw error
    }
  }

  /** Only what was edited is sent, so a colleague's edit of the rest holds. */
  async function update({ id: savedReplyId }: SavedReply, all: SavedReply['texts']) {
    const { name, actions: editedActions } = draft.typed
    if (name !== undefined) await core.mutate('savedReply.update', { savedReplyId, name })
    if (editedActions) {
      await core.mutate('savedReply.update', { savedReplyId, actions: actions.value })
    }
    // Removals come last, since a reply may at no time be without a text.
    const edited = all.filter((text) => TEXT + text.locale in draft.typed)
    for (const text of edited.toSorted((a, b) => b.body.length - a.body.length)) {
      await core.mutate('savedReply.write', { savedReplyId, ...text })
    }
  }

  async function save(): Promise<void> {
    const existing = reply()
    const typedName = { name: draft.typed.name ?? existing?.name }
    const { name } = validate(z.object({ name: nameField }), typedName)
    const all = locales.value.map(checkedText)
    const texts = all.filter(({ body }) => body)
    if (texts.length === 0) throw refusal('required', { field: 'body' })
    if (existing) await update(existing, all)
    else await createReply(core, { name, texts, actions: actions.value })
    draft.clear()
  }

  function addLanguage(added: string): void {
    draft.set(TEXT + added, '')
    locale.value = added
  }

  const body = computed({
    get: () => bodyIn(locale.value),
    set: (typed) => draft.set(TEXT + locale.value, typed),
  })
  /** What an empty text would be translated from: the company's language, or else the first. */
  const source = computed(() =>
    [desk.defaultLocale, ...locales.value]
      .map((of) => ({ locale: of, body: bodyIn(of) }))
      .find((text) => text.body.trim()),
  )
  return reactive({ draft, locales, locale, body, source, actions, addLanguage, save })
}
