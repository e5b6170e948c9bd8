// The window uses notice-words.ts instead, since these bring every catalog with them.
import { catalogLanguage, createTranslator, type OwnMessages } from '../i18n/translate'
import type { Notice } from './notice'
import { noticeInMarkdown, noticeInWords } from './notice-words'
import type { Wording } from './wording'

/** A notice in the reader's language, with a body of plain text. */
export function noticeText(notice: Notice, locale: string, own?: OwnMessages) {
  return noticeInWords(createTranslator(locale, own), notice)
}

/** A notice in the reader's language, with a body of Markdown. */
export function noticeWording(notice: Notice, locale: string, own?: OwnMessages): Wording {
  const t = createTranslator(locale, own)
  return { locale: catalogLanguage(locale), ...noticeInMarkdown(t, notice) }
}
