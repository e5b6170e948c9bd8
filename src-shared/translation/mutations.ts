import { z } from 'zod'
import { localeField } from '../i18n/locales'
import type { Broadcast } from '../notifications/broadcast'
import { withText } from '../notifications/draft-mutations'
import { aboutBroadcast, editsOf, requireBroadcast } from '../notifications/rule-steps'
import {
  isBlank,
  textFields,
  typedTexts,
  wordingIn,
  type TextField,
} from '../notifications/wording'
import { refusal } from '../problems/problem'
import { defineMutation } from '../sync/mutation'
import { id } from '../text/fields'

const composes = { ...aboutBroadcast, permission: 'broadcasts.compose' } as const
const place = z.object({ broadcastId: id, locale: localeField })

function withMarks(broadcast: Broadcast, locale: string, unreviewed: TextField[]): Broadcast {
  const wordings = broadcast.wordings.map((wording) =>
    wording.locale === locale ? { ...wording, unreviewed } : wording,
  )
  return { ...broadcast, wordings }
}

export const translationMutations = {
  /** A machine's words go only where nobody has written by the time that they arrive. */
  'broadcast.fillIn': defineMutation({
    ...composes,
    args: place.extend(z.object(typedTexts).partial().shape),
    provides: editsOf,
    apply({ rows }, { broadcastId, locale, ...texts }) {
      const before = requireBroadcast(rows, broadcastId)
      const wording = wordingIn(before.wordings, locale)
      const fields = textFields.filter((one) => isBlank(wording[one]) && !isBlank(texts[one] ?? ''))
      if (fields.length === 0) return
      if (before.sentAt !== null) throw refusal('broadcast-sent')
      const filling = Object.fromEntries(fields.map((field) => [field, texts[field]]))
      const filled = withText(before, { broadcastId, locale, ...filling })
      rows.put('broadcast', withMarks(filled, locale, [...(wording.unreviewed ?? []), ...fields]))
    },
  }),

  'broadcast.markReviewed': defineMutation({
    ...composes,
    args: place,
    apply({ rows }, { broadcastId, locale }) {
      const before = requireBroadcast(rows, broadcastId)
      if (!wordingIn(before.wordings, locale).unreviewed?.length) return
      rows.put('broadcast', withMarks(before, locale, []))
    },
  }),
}
