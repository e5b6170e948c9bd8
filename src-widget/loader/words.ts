import type english from '#locales/en/widget.json'
import { chooseLanguage } from '../languages'

type Bell = (typeof english)['bell']

/** By language. widget.config.ts takes them from the catalogs. */
declare const BELLS: Readonly<Record<string, Bell> & { en: Bell }>

/** The few words that are needed before the panel has loaded. */
export function bellWords(locales: readonly string[]) {
  const { language } = chooseLanguage(locales)
  const bells = BELLS
  return { language, bell: bells[language] ?? bells.en }
}

export type BellWords = ReturnType<typeof bellWords>
