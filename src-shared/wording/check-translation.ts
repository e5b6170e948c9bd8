import { languageOf } from '../i18n/locales'
import { refusal } from '../problems/problem'
import { keysOfNotice, noticeOf } from './notice-parts'
import { phraseId, type Phrase, type PhraseInput, type PhraseName } from './phrase'
import { needsOf, parameterOf } from './render-own'

type Find = (id: string) => Phrase | undefined

/**
 * The parameters of an own key are those that its notice has in the company's language. Undefined
 * if the message is in that language itself, or has no original there.
 */
export function parametersFor({ language, key }: PhraseName, defaultLocale: string, find: Find) {
  const homes = [defaultLocale, languageOf(defaultLocale)]
  const originalOf = (key: string) =>
    homes.flatMap((language) => find(phraseId({ language, key })) ?? [])
  if (homes.includes(language) || originalOf(key).length === 0) return undefined
  const originals = keysOfNotice(noticeOf(key)).flatMap(originalOf)
  return [...new Set(originals.flatMap(({ text }) => needsOf(text)).map(parameterOf))]
}

/** A slip in one translation would otherwise make the API ask for a parameter that nobody sends. */
export function checkTranslation(phrase: PhraseInput, defaultLocale: string, find: Find): void {
  const known = parametersFor(phrase, defaultLocale, find)
  const unknown = known && needsOf(phrase.text).find((name) => !known.includes(parameterOf(name)))
  if (unknown === undefined) return
  throw refusal('unknown-placeholder', { field: 'text', params: { name: `{${unknown}}` } })
}
