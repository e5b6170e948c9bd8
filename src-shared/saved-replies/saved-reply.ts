import { z } from 'zod'
import { languageOf } from '../i18n/locales'
import { line, timestamp } from '../text/fields'
import { replyActionsSchema } from '../tickets/reply-actions'

/** As an assignee: whoever sends the reply. */
export const SENDER = 'sender'

export const nameField = line(80)

export const savedReplySchema = z.object({
  id: z.string(),
  name: z.string(),
  /** Never empty. Each body is Markdown with variables. */
  texts: z.array(z.object({ locale: z.string(), body: z.string() })),
  actions: replyActionsSchema.extend({ assigneeId: z.string().nullable() }),
  createdAt: timestamp,
})

export type SavedReply = z.infer<typeof savedReplySchema>
export type ReplyText = SavedReply['texts'][number]

export interface SavedReplyEvent {
  readonly type: 'savedReply.created' | 'savedReply.updated' | 'savedReply.deleted'
  readonly savedReplyId: string
  readonly name: string
}

/** The reader's own tag, else their language, else any other form of it. */
function closestTo(texts: readonly ReplyText[], locale: string): ReplyText | undefined {
  const language = languageOf(locale)
  return (
    texts.find((text) => text.locale === locale) ??
    texts.find((text) => text.locale === language) ??
    texts.find((text) => languageOf(text.locale) === language)
  )
}

/** The texts, led by the one in the contact's language or else in the company's. */
export function textsFor(
  { texts }: Pick<SavedReply, 'texts'>,
  contactLocale: string | null,
  defaultLocale: string,
): readonly ReplyText[] {
  const best = closestTo(texts, contactLocale ?? defaultLocale) ?? closestTo(texts, defaultLocale)
  return best ? [best, ...texts.filter((text) => text !== best)] : texts
}
