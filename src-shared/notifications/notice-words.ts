import type { Translate } from '../i18n/catalog'
import { escapeMarkdown } from './escape-markdown'
import { noticeKeys, type Notice } from './notice'
import { TEXT_LIMITS, type Wording } from './wording'

/** One line, which ends in an ellipsis if it had to be cut. */
export function shortened(text: string, limit: number): string {
  const line = text.replace(/\s+/g, ' ').trim()
  if (line.length <= limit) return line
  return `${line.slice(0, limit - 1).replace(/[\uD800-\uDBFF ]$/, '')}…`
}

/** With a body of plain text. */
export function noticeInWords(t: Translate, { key: name, params }: Notice) {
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

/** The body is Markdown, in which the parameters stay text. */
export function noticeInMarkdown(t: Translate, notice: Notice): Omit<Wording, 'locale'> {
  const { title, body } = noticeInWords(t, notice)
  return { title, preview: shortened(body, TEXT_LIMITS.preview), body: escapeMarkdown(body) }
}
