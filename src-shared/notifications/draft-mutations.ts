import { z } from 'zod'
import { ownCompany } from '../companies/mutations'
import { localeField } from '../i18n/locales'
import { refusal } from '../problems/problem'
import { validate } from '../problems/validate'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import { broadcastSchema, newBroadcast, type Broadcast } from './broadcast'
import { wordingMistakes } from './mistakes'
import { bothOptions, optionsSchema, withOptions } from './options'
import { aboutBroadcast, editsOf, refuseAny, requireBroadcast, requireSendable } from './rule-steps'
import { LANGUAGE_LIMIT, textFields, typedTexts, wordingIn, type Wording } from './wording'

const composes = { ...aboutBroadcast, permission: 'broadcasts.compose' } as const

const textEdit = z
  .object({
    broadcastId: id,
    locale: localeField,
    ...typedTexts,
    /** What the author saw in the fields that they changed. Left out, nothing is held. */
    replaces: z.partialRecord(z.enum(textFields), z.string()),
  })
  .partial({ title: true, preview: true, body: true, replaces: true })

type TextEdit = z.infer<typeof textEdit>

export function withText(broadcast: Broadcast, edit: TextEdit): Broadcast {
  const before = wordingIn(broadcast.wordings, edit.locale)
  const { locale, title = before.title, preview = before.preview, body = before.body } = edit
  const texts = { title, preview, body }
  const unreviewed = before.unreviewed?.filter((field) => texts[field] === before[field])
  const after: Wording = { locale, ...texts, ...(unreviewed && { unreviewed }) }
  const all = broadcast.wordings.includes(before)
    ? broadcast.wordings
    : [...broadcast.wordings, before]
  const wordings = all
    .map((wording) => (wording === before ? after : wording))
    .filter((wording) => textFields.some((field) => wording[field] !== ''))
  if (wordings.length > LANGUAGE_LIMIT) {
    throw refusal('too-many', { field: 'languages', params: { limit: LANGUAGE_LIMIT } })
  }
  return { ...broadcast, wordings }
}

/** Two people wrote in the same field. To let the later win would lose the other's words. */
function holdIfRewritten({ rows }: RuleContext, edit: TextEdit) {
  const current = wordingIn(requireBroadcast(rows, edit.broadcastId).wordings, edit.locale)
  const isRewritten = textFields.some((field) => {
    // A machine's words give way to a person's.
    if (current.unreviewed?.includes(field)) return false
    const seen = edit.replaces?.[field]
    return seen !== undefined && ![seen, edit[field], ''].includes(current[field])
  })
  return isRewritten ? { code: 'wording-moved' } : undefined
}

const isSame = (a: Broadcast, b: Broadcast) => JSON.stringify(a) === JSON.stringify(b)

const editsText = {
  ...composes,
  args: textEdit,
  textFields,
  provides: editsOf,
  hold: holdIfRewritten,
}

export const draftMutations = {
  'broadcast.create': defineMutation({
    ...composes,
    args: optionsSchema.extend({
      broadcastId: id,
      defaultLocale: localeField.optional(),
      /** Refuses mistakes now, for a caller who has no way to mend a draft later. */
      complete: z.boolean().default(false),
      wordings: z
        .array(z.object({ locale: localeField, ...typedTexts }))
        .max(LANGUAGE_LIMIT)
        .default([]),
    }),
    creates: true,
    apply(context, { broadcastId, wordings, defaultLocale, complete, ...chosen }) {
      const { rows, now, emit } = context
      if (rows.get('broadcast', broadcastId)) return
      const company = ownCompany(context)
      const blank = newBroadcast({
        id: broadcastId,
        defaultLocale: defaultLocale ?? company.defaultLocale,
        timeZone: company.timeZone,
        createdAt: now,
      })
      const edits = wordings.map((wording) => ({ broadcastId, ...wording }))
      const broadcast = edits.reduce(withText, withOptions(blank, chosen))
      if (complete) requireSendable(rows, broadcast)
      rows.put('broadcast', validate(broadcastSchema, broadcast))
      emit({ type: 'broadcast.created', broadcastId })
    },
  }),

  'broadcast.setOptions': defineMutation({
    ...composes,
    args: optionsSchema.extend({ broadcastId: id }),
    provides: editsOf,
    absorb: (later, earlier) =>
      later.broadcastId === earlier.broadcastId ? bothOptions(earlier, later) : undefined,
    apply({ rows }, { broadcastId, ...chosen }) {
      const before = requireBroadcast(rows, broadcastId)
      const after = withOptions(before, chosen)
      if (isSame(before, after)) return
      if (before.sentAt !== null) throw refusal('broadcast-sent')
      rows.put('broadcast', validate(broadcastSchema, after))
    },
  }),

  'broadcast.setText': defineMutation({
    ...editsText,
    absorb: (later, earlier) =>
      later.broadcastId === earlier.broadcastId && later.locale === earlier.locale
        ? { ...earlier, ...later, replaces: { ...later.replaces, ...earlier.replaces } }
        : undefined,
    apply({ rows }, edit) {
      const before = requireBroadcast(rows, edit.broadcastId)
      const after = withText(before, edit)
      if (isSame(before, after)) return
      // Half a sentence that saved itself must not reach the readers.
      if (before.sentAt !== null) throw refusal('broadcast-sent')
      rows.put('broadcast', after)
    },
  }),

  /** Readers see this at once, so it takes the permission to send. */
  'broadcast.correct': defineMutation({
    ...editsText,
    permission: 'broadcasts.send',
    apply({ rows, emit }, edit) {
      const before = requireBroadcast(rows, edit.broadcastId)
      const after = withText(before, edit)
      if (isSame(before, after)) return
      refuseAny(wordingMistakes(after))
      rows.put('broadcast', after)
      emit({ type: 'broadcast.corrected', broadcastId: edit.broadcastId })
    },
  }),

  'broadcast.deleteDraft': defineMutation({
    ...composes,
    args: z.object({ broadcastId: id }),
    apply({ rows, emit }, { broadcastId }) {
      const broadcast = rows.get('broadcast', broadcastId)
      if (!broadcast) return
      if (broadcast.sentAt !== null) throw refusal('broadcast-sent')
      rows.remove('broadcast', broadcastId)
      emit({ type: 'broadcast.deleted', broadcastId, number: broadcast.number })
    },
  }),
}
