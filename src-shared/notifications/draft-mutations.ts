import { z } from 'zod'
import { ownCompany } from '../companies/mutations'
import { localeField } from '../i18n/locales'
import { refusal } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id, moment } from '../text/fields'
import { timeZoneField } from '../time/zones'
import { audienceSchema } from './audience'
import { deliveries, newBroadcast, notificationTypes, type Broadcast } from './broadcast'
import {
  aboutBroadcast,
  checkRanges,
  checkSegments,
  editsOf,
  requireBroadcast,
  requireTitle,
} from './rule-steps'
import { LANGUAGE_LIMIT, textFields, typedTexts, wordingIn, type Wording } from './wording'

const composes = { ...aboutBroadcast, permission: 'broadcasts.compose' } as const

/** All but the words. What is left out stays as it is, down to each filter of the audience. */
const options = z
  .object({
    type: z.enum(notificationTypes),
    audience: audienceSchema.partial(),
    delivery: z.enum(deliveries).nullable(),
    visibleFrom: moment.nullable(),
    visibleUntil: moment.nullable(),
    timeZone: timeZoneField,
  })
  .partial()

export type BroadcastOptions = z.infer<typeof options>

const given = (fields: object = {}) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined))

export function withOptions(broadcast: Broadcast, changes: BroadcastOptions): Broadcast {
  const audience = { ...broadcast.audience, ...given(changes.audience) }
  return { ...broadcast, ...given(changes), audience }
}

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

function withText(broadcast: Broadcast, edit: TextEdit): Broadcast {
  const before = wordingIn(broadcast.wordings, edit.locale)
  const { locale, title = before.title, preview = before.preview, body = before.body } = edit
  const after: Wording = { locale, title, preview, body }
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
    args: options.extend({
      broadcastId: id,
      defaultLocale: localeField.optional(),
      wordings: z
        .array(z.object({ locale: localeField, ...typedTexts }))
        .max(LANGUAGE_LIMIT)
        .default([]),
    }),
    creates: true,
    apply(context, { broadcastId, wordings, defaultLocale, ...chosen }) {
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
      checkRanges(broadcast)
      // A console may copy an audience whose segment has gone since. Its send says so.
      if (context.actor.type !== 'member') checkSegments(rows, broadcast)
      rows.put('broadcast', broadcast)
      emit({ type: 'broadcast.created', broadcastId })
    },
  }),

  /** A segment that has gone is not refused here, or it would block every other edit. */
  'broadcast.setOptions': defineMutation({
    ...composes,
    args: options.extend({ broadcastId: id }),
    provides: editsOf,
    absorb: (later, earlier) =>
      later.broadcastId === earlier.broadcastId
        ? { ...earlier, ...later, audience: { ...earlier.audience, ...later.audience } }
        : undefined,
    apply({ rows }, { broadcastId, ...chosen }) {
      const before = requireBroadcast(rows, broadcastId)
      const after = withOptions(before, chosen)
      if (isSame(before, after)) return
      if (before.sentAt !== null) throw refusal('broadcast-sent')
      checkRanges(after)
      rows.put('broadcast', after)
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
      requireTitle(after)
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
