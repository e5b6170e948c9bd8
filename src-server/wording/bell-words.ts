import { catalogLanguages, createTranslator } from '#shared/i18n/translate'
import { overridesIn, type Phrase } from '#shared/wording/phrase'

const NAMES = ['label', 'unread', 'unavailable'] as const
const COUNT = { count: '{count}' }

/** In the minifier's own quotes, with which it compresses best. */
const quoted = (text: string) => `\`${JSON.stringify(text).slice(1, -1).replace(/[`$]/g, '\\$&')}\``

/**
 * The bell's words in every language, as a literal for the widget's loader, which has no bytes to
 * spare for fetching them. It fills in the count itself.
 */
export function bellLiteral(overrides: readonly Phrase[]): string {
  const languages = catalogLanguages.map((language) => {
    const t = createTranslator(language, overridesIn(overrides, language))
    const words = NAMES.map((name) => `${name}:${quoted(t(`widget.bell.${name}`, COUNT))}`)
    return `${/^\w+$/.test(language) ? language : JSON.stringify(language)}:{${words.join()}}`
  })
  return `{${languages.join()}}`
}
