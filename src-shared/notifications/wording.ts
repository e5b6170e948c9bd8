import { z } from 'zod'
import { languageOf } from '../i18n/locales'
import { storable } from '../text/fields'

export const textFields = ['title', 'preview', 'body'] as const
export const TEXT_LIMITS = { title: 255, preview: 255, body: 10_000 }
export const LANGUAGE_LIMIT = 50

export type TextField = (typeof textFields)[number]

/** A broadcast in one language. The body is Markdown. */
export const wordingSchema = z.object({
  locale: z.string(),
  title: z.string(),
  preview: z.string(),
  body: z.string(),
  /** The fields that a machine translated, and that nobody has edited or approved since. */
  unreviewed: z.array(z.enum(textFields)).optional(),
})

export type Wording = z.infer<typeof wordingSchema>

// Nothing is trimmed, since a draft saves itself in the middle of a sentence.
const typed = (limit: number, lineEnd: string) =>
  z
    .string()
    .overwrite((text) => storable(text).replace(/\r\n?|\n/g, lineEnd))
    .max(limit)

export const typedTexts = {
  title: typed(TEXT_LIMITS.title, ' '),
  preview: typed(TEXT_LIMITS.preview, ' '),
  body: typed(TEXT_LIMITS.body, '\n'),
}

export function wordingIn(wordings: readonly Wording[], locale: string): Wording {
  const found = wordings.find((wording) => wording.locale === locale)
  return found ?? { locale, title: '', preview: '', body: '' }
}

export const isBlank = (text: string) => text.trim() === ''

/** The reader's own tag, else their language, else any other form of it. */
function closestTo(wordings: readonly Wording[], locale: string): Wording | undefined {
  const language = languageOf(locale)
  const written = wordings.filter(({ title, body }) => !isBlank(title + body))
  return (
    written.find((wording) => wording.locale === locale) ??
    written.find((wording) => wording.locale === language) ??
    written.find((wording) => languageOf(wording.locale) === language)
  )
}

/** What a reader sees. Whatever is missing in their language comes from the default one. */
export function wordingFor(
  wordings: readonly Wording[],
  defaultLocale: string,
  readerLocale: string | null,
): Wording {
  const usual = wordingIn(wordings, defaultLocale)
  const own = closestTo(wordings, readerLocale ?? defaultLocale) ?? usual
  const withBody = isBlank(own.body) && !isBlank(usual.body) ? usual : own
  return {
    locale: own.locale,
    title: (isBlank(own.title) ? usual : own).title.trim(),
    // A preview line sums up a body, so the two stay in one language where they can.
    preview: (isBlank(own.preview) ? withBody : own).preview.trim(),
    body: withBody.body.trimEnd(),
  }
}

/** `partial` has a title or a body, but not all that the default language has. */
export function coverageOf(wordings: readonly Wording[], defaultLocale: string, locale: string) {
  const own = closestTo(wordings, locale)
  if (!own) return 'empty'
  const needsBody = !isBlank(wordingIn(wordings, defaultLocale).body)
  return isBlank(own.title) || (needsBody && isBlank(own.body)) ? 'partial' : 'complete'
}
