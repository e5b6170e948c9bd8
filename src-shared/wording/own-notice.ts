import { chooseLanguage } from '../i18n/choose-language'
import { escapeMarkdown } from '../notifications/escape-markdown'
import type { Notice } from '../notifications/notice'
import { shortened } from '../notifications/notice-words'
import { TEXT_LIMITS, type Wording } from '../notifications/wording'
import { noticePartsOf } from './notice-parts'
import type { Phrase } from './phrase'
import { renderOwn } from './render-own'

/** Keeps a company's keys apart from those of Deskhand's own notices, present and future. */
const OWN = 'own:'

export type StoredKey = `${typeof OWN}${string}`

export const storedKey = (key: string): StoredKey => `${OWN}${key}`

/** The company's key of a stored notice, unless that is one of Deskhand's. */
export const ownKeyOf = ({ key }: Pick<Notice, 'key'>) =>
  key.startsWith(OWN) ? key.slice(OWN.length) : undefined

/** What a notice says, in every language. A single message is a title without a body. */
export function phrasesOfNotice(phrases: readonly Phrase[], name: string) {
  const parts = noticePartsOf(name)
  const under = (key: string) => phrases.filter((own) => !own.isOverride && own.key === key)
  const titles = under(parts.title)
  return titles.length > 0
    ? { titles, bodies: under(parts.body) }
    : { titles: under(name), bodies: [] }
}

function closestTo(phrases: readonly Phrase[], locales: readonly string[]): Phrase | undefined {
  const sorted = phrases.toSorted((a, b) => a.language.localeCompare(b.language))
  const languages = sorted.map(({ language }) => language)
  const { language } = chooseLanguage({ system: locales }, languages)
  return sorted.find((phrase) => phrase.language === language) ?? sorted[0]
}

/**
 * A notice under a key of the company's own, in the best of `locales` that it was written in, else
 * in English, else in any. Undefined if the key is gone, or asks for a parameter that is not there.
 */
export function ownNoticeText(
  notice: Notice,
  phrases: readonly Phrase[],
  locales: readonly string[],
) {
  const name = ownKeyOf(notice)
  if (name === undefined) return undefined
  const { titles, bodies } = phrasesOfNotice(phrases, name)
  const [titled, described] = [closestTo(titles, locales), closestTo(bodies, locales)]
  const render = ({ language, text }: Phrase) => renderOwn(language, text, notice.params)
  const whole = titled && render(titled)
  const body = described ? render(described) : ''
  if (!titled || whole === undefined || body === undefined) return undefined
  const title = shortened(whole, TEXT_LIMITS.title)
  // What does not fit on the title's one line must still be read.
  return { locale: titled.language, title, body: body || (title === whole.trim() ? '' : whole) }
}

export type OwnNoticeText = NonNullable<ReturnType<typeof ownNoticeText>>

export function asWording({ locale, title, body }: OwnNoticeText): Wording {
  const preview = shortened(body, TEXT_LIMITS.preview)
  return { locale, title, preview, body: escapeMarkdown(body) }
}
