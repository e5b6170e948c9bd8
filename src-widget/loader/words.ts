import { bell as de } from '#locales/de/widget.json'
import { bell as en } from '#locales/en/widget.json'
import { bell as pl } from '#locales/pl/widget.json'
import { bell as uk } from '#locales/uk/widget.json'
import { chooseLanguage } from '../languages'

/** The few words that are needed before the panel has loaded. */
export function bellWords(locales: readonly string[]) {
  const { language } = chooseLanguage(locales)
  return { language, bell: { en, de, pl, uk }[language] }
}

export type BellWords = ReturnType<typeof bellWords>
