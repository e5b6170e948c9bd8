import { catalogLanguage } from '#shared/i18n/translate'
import type { Notice } from '#shared/notifications/notice'
import { noticeWording } from '#shared/notifications/notice-text'
import type { Wording } from '#shared/notifications/wording'
import { asWording, ownNoticeText } from '#shared/wording/own-notice'
import { overridesIn, type Phrase } from '#shared/wording/phrase'

/**
 * A notice in the company's words of today. `locales` are the reader's, best first, and end in the
 * company's. `asSent` stands in for an own key that has been deleted, or needs other parameters now.
 */
export function wordNotice(
  notice: Notice,
  phrases: readonly Phrase[],
  locales: readonly string[],
  asSent?: Wording,
): Wording {
  const ownText = ownNoticeText(notice, phrases, locales)
  if (ownText) return asWording(ownText)
  const language = catalogLanguage(locales[0] ?? '')
  return asSent ?? noticeWording(notice, language, overridesIn(phrases, language))
}
