import { catalogLanguage, createTranslator, type OwnMessages } from '../i18n/translate'
import { escapeMarkdown } from './escape-markdown'
import { noticeKeys, type Notice } from './notice'
import { TEXT_LIMITS, type Wording } from './wording'

/** One line, which ends in an ellipsis if it had to be cut. */
export function shortened(text: string, limit: number): string {
  const line = text.replace(/\s+/g, ' ').trim()
  if (line.length <= limit) return line
  return `${line.slice(0, limit - 1).replace(/[\uD800-\uDBFF ]$/, '')}…`
}

/** A notice in the reader's language, with a body of plain text. */
export function noticeText({ key: name, params }: Notice, locale: string, own?: OwnMessages) {
  const t = createTranslator(locale, own)
  const key = noticeKeys.find((known) => known === name)
  if (!key) return { title: t('notices.unknown.title'), body: t('notices.unknown.body') }
  if (key === 'general') return { title: String(params.title), body: String(params.body) }
  if (key === 'feature_shipped' && params.title === undefined) {
    return { title: t(`notices.${key}.untitled`, params), body: t(`notices.${key}.body`) }
  }
  // The catalogs choose a plural form by `count`.
  const named = params.days === undefined ? params : { ...params, count: params.days }
  return { title: t(`notices.${key}.title`, named), body: t(`notices.${key}.body`, named) }
}

/** A notice in the reader's language. The body is Markdown, in which the parameters stay text. */
export function noticeWording(notice: Notice, locale: string, own?: OwnMessages): Wording {
  const { title, body } = noticeText(notice, locale, own)
  return {
    locale: catalogLanguage(locale),
    title,
    preview: shortened(body, TEXT_LIMITS.preview),
    body: escapeMarkdown(body),
  }
}
