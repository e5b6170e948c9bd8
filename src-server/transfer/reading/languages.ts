import { localeField } from '#shared/i18n/locales'
import { dictionary, NAMING_LANGUAGES } from './words'

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('')

function languageNames(): (readonly [string, string])[] {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  const codes = Intl.DisplayNames.supportedLocalesOf(pairs)
  const namesIn = (language: string, of: readonly string[]) => {
    const names = new Intl.DisplayNames(language, { type: 'language' })
    return of.map((code) => [names.of(code) ?? code, code] as const)
  }
  return [
    ...NAMING_LANGUAGES.flatMap((language) => namesIn(language, codes)),
    ...codes.flatMap((code) => namesIn(code, [code])),
  ]
}

const languageNamed = dictionary(languageNames)

/** A language tag, from "pt_br", "German" or "Deutsch". */
export function localeFor(text: string): string | undefined {
  return localeField.safeParse(text).data ?? languageNamed(text)
}
