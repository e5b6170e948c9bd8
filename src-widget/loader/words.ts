import type english from '#locales/en/widget.json'

type Bell = (typeof english)['bell']

/** By language. The server puts them in, as the company has worded them. */
declare const BELLS: Readonly<Record<string, Bell> & { en: Bell }>

/** The few words that are needed before the panel has loaded. `chooseLanguage` would not fit. */
export function bellWords(locales: readonly string[]) {
  const bells = BELLS
  const tags = locales.flatMap((locale) => [locale, locale.replace(/-.*/, '')])
  const language = tags.find((tag) => bells[tag]) ?? 'en'
  return { language, bell: bells[language] ?? bells.en }
}

export type BellWords = ReturnType<typeof bellWords>
