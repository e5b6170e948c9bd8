import { z } from 'zod'
import { textFields } from '#shared/notifications/wording'
import type { OutboxItem } from '#shared/outbox/bridge'

const textEdit = z.object({ locale: z.string() }).catchall(z.unknown())

/** The texts of an edit that was held or rejected. Only the composer can put them back in place. */
export function refusedTexts({ name, args, state }: OutboxItem) {
  const isEdit = name === 'broadcast.setText' || name === 'broadcast.correct'
  if (!isEdit || (state !== 'held' && state !== 'rejected')) return []
  const { locale, ...texts } = textEdit.parse(args)
  return textFields.flatMap((field) => {
    const text = texts[field]
    return typeof text === 'string' ? { locale, field, text } : []
  })
}
