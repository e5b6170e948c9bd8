import type { Notice } from './notice'
import type { Wording } from './wording'

/** A notice in the reader's language. */
export function noticeWording(notice: Notice, locale: string): Wording {
  return { locale, title: notice.key, preview: '', body: '' }
}
