import type { Translate } from './catalog'
import { flatMessages, languagesOf, namespaceOf, type MessageTree } from './catalog-files'
import { chooseLanguage, DEFAULT_LANGUAGE, supportedLanguage } from './choose-language'
import { renderMessage } from './render-message'

/** A company's own messages in one language, by their dotted keys. */
export type OwnMessages = Readonly<Record<string, string>>

// As text, so that a file is parsed only when one of its messages is asked for.
const files = import.meta.glob<string>('../../resources/locales/*/*.json', {
  eager: true,
  query: '?raw',
  import: 'default',
})
const parsed = new Map<string, ReadonlyMap<string, string>>()
const parse: (text: string) => MessageTree = JSON.parse

/** The folders of resources/locales. */
export const catalogLanguages = /* @__PURE__ */ languagesOf(/* @__PURE__ */ Object.keys(files))

export function hasCatalog(locale: string): boolean {
  return supportedLanguage({ saved: locale }, catalogLanguages) !== undefined
}

/** The language in which a reader is addressed: their own if it has a catalog, else English. */
export function catalogLanguage(locale: string): string {
  return chooseLanguage({ saved: locale }, catalogLanguages).language
}

/** One file's messages, by keys that begin with the namespace. None if there is no such file. */
export function bundledMessages(language: string, namespace: string): ReadonlyMap<string, string> {
  const path = `../../resources/locales/${language}/${namespace}.json`
  const text = files[path]
  if (text === undefined) return new Map()
  const messages = parsed.get(path) ?? new Map(flatMessages(parse(text), `${namespace}.`))
  parsed.set(path, messages)
  return messages
}

/**
 * Renders the catalogs outside Vue, with the message compiler that vue-i18n uses. `own` wins over
 * the bundled text, and what both lack comes from English.
 */
export function createTranslator(locale = DEFAULT_LANGUAGE, own: OwnMessages = {}): Translate {
  const language = catalogLanguage(locale)
  return (key, params) => {
    const bundledIn = (folder: string) => bundledMessages(folder, namespaceOf(key)).get(key)
    const source = Object.hasOwn(own, key) ? own[key] : bundledIn(language)
    if (source !== undefined) return renderMessage(language, source, params)
    const english = bundledIn(DEFAULT_LANGUAGE)
    return english === undefined ? key : renderMessage(DEFAULT_LANGUAGE, english, params)
  }
}
