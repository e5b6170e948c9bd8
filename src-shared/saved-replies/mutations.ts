import { z } from 'zod'
import { localeField } from '../i18n/locales'
import { LANGUAGE_LIMIT } from '../notifications/wording'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id, optionalParagraphs } from '../text/fields'
import { NO_ACTIONS, replyActionsSchema } from '../tickets/reply-actions'
import { nameField, SENDER, type SavedReply } from './saved-reply'
import { placeholdersIn } from './variables'

export const textField = optionalParagraphs(10_000)

const actions = replyActionsSchema.extend({ assigneeId: id.or(z.literal(SENDER)).nullable() })
const aboutSavedReply = {
  permission: 'settings.replies',
  stream: 'settings',
  subject: ({ savedReplyId }: { savedReplyId: string }) => savedReplyId,
} as const

export function requireKnownVariables(body: string): void {
  const unknown = placeholdersIn(body).find(({ variable }) => !variable)
  if (unknown) throw refusal('unknown-variable', { field: 'body', params: { text: unknown.text } })
}

function change(
  { rows, emit }: RuleContext,
  savedReplyId: string,
  edit: (before: SavedReply) => Partial<SavedReply>,
): void {
  const before = rows.get('savedReply', savedReplyId)
  if (!before) throw refusal('saved-reply-not-found')
  const after = { ...before, ...edit(before) }
  if (JSON.stringify(after) === JSON.stringify(before)) return
  rows.put('savedReply', after)
  emit({ type: 'savedReply.updated', savedReplyId, name: after.name })
}

export const savedReplyMutations = {
  'savedReply.create': defineMutation({
    ...aboutSavedReply,
    args: z.object({
      savedReplyId: id,
      name: nameField,
      locale: localeField,
      body: textField.min(1, 'required'),
      actions: actions.default(NO_ACTIONS),
    }),
    creates: true,
    textFields: ['name', 'body'],
    apply({ rows, now, emit }, { savedReplyId, name, locale, body, actions }) {
      if (rows.get('savedReply', savedReplyId)) return
      requireKnownVariables(body)
      const texts = [{ locale, body }]
      rows.put('savedReply', { id: savedReplyId, name, texts, actions, createdAt: now })
      emit({ type: 'savedReply.created', savedReplyId, name })
    },
  }),

  'savedReply.update': defineMutation({
    ...aboutSavedReply,
    args: z.object({ savedReplyId: id, name: nameField.optional(), actions: actions.optional() }),
    textFields: ['name'],
    apply(context, { savedReplyId, name, actions }) {
      change(context, savedReplyId, (before) => ({
        name: name ?? before.name,
        actions: actions ?? before.actions,
      }))
    },
  }),

  /** One language at a time, so that two translators do not undo each other. Empty removes it. */
  'savedReply.write': defineMutation({
    ...aboutSavedReply,
    args: z.object({ savedReplyId: id, locale: localeField, body: textField }),
    textFields: ['body'],
    apply(context, { savedReplyId, locale, body }) {
      requireKnownVariables(body)
      change(context, savedReplyId, (before) => {
        const bodies = new Map(before.texts.map((text) => [text.locale, text.body]))
        if (body) bodies.set(locale, body)
        else bodies.delete(locale)
        if (bodies.size === 0) throw refusal('required', { field: 'body' })
        if (bodies.size > LANGUAGE_LIMIT) {
          throw refusal('too-many', { field: 'locale', params: { limit: LANGUAGE_LIMIT } })
        }
        return { texts: [...bodies].map(([locale, body]) => ({ locale, body })) }
      })
    },
  }),

  'savedReply.delete': defineMutation({
    ...aboutSavedReply,
    args: z.object({ savedReplyId: id }),
    apply({ rows, emit }, { savedReplyId }) {
      const reply = rows.get('savedReply', savedReplyId)
      if (!reply) return
      rows.remove('savedReply', savedReplyId)
      emit({ type: 'savedReply.deleted', savedReplyId, name: reply.name })
    },
  }),
}
