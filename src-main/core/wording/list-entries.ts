import type { z } from 'zod'
import { namespaceOf } from '#shared/i18n/catalog-files'
import { languageOf } from '#shared/i18n/locales'
import {
  ENTRIES_PER_PAGE,
  type WordingEntry,
  type wordingFilter,
  type WordingPage,
  type WordingScope,
} from '#shared/wording/bridge'
import { bundledText } from '#shared/wording/bundled-text'
import { fitOf } from '#shared/wording/check-phrase'
import { parametersFor } from '#shared/wording/check-translation'
import { noticeOf, noticePartsOf } from '#shared/wording/notice-parts'
import type { Phrase } from '#shared/wording/phrase'
import { rewordable, rewordableLanguages } from '#shared/wording/rewordable'

/** What a search needs. The rest takes compiling, and is added only for one page. */
type Listed = Omit<WordingEntry, 'placeholders' | 'takesPlural'>

function bundledEntries(phrases: readonly Phrase[], language: string): Listed[] {
  if (!rewordableLanguages.includes(language)) return []
  const written = new Map(
    phrases.filter((p) => p.language === language).map((p) => [p.key, p.text]),
  )
  return [...rewordable.keys()].map((key) => {
    const original = { language, text: bundledText(language, key) }
    return { language, key, isOwn: false, text: written.get(key) ?? null, original }
  })
}

/** A notice's title comes before its body. */
const sortable = (key: string) => key.replace(/\.title$/, '')

function ownEntries(phrases: readonly Phrase[], language: string, home: string): Listed[] {
  const byKey = new Map<string, Phrase[]>()
  for (const phrase of phrases) {
    if (!phrase.isOverride) byKey.set(phrase.key, [...(byKey.get(phrase.key) ?? []), phrase])
  }
  // A notice that began with only a title can still be given a body.
  for (const key of [...byKey.keys()]) {
    const { title, body } = noticePartsOf(noticeOf(key))
    if (key === title && !byKey.has(body)) byKey.set(body, [])
  }
  const entries = Array.from(byKey, ([key, all]) => {
    const others = all.filter((phrase) => phrase.language !== language)
    const text = all.find((phrase) => phrase.language === language)?.text ?? null
    const inHome = others.find((other) => [home, languageOf(home)].includes(other.language))
    const source = inHome ?? (text === null ? others[0] : undefined)
    const original = source ? { language: source.language, text: source.text } : null
    return { language, key, isOwn: true, text, original }
  })
  return entries.sort((a, b) => (sortable(a.key) < sortable(b.key) ? -1 : 1))
}

function isIn(scope: WordingScope, { key, isOwn, text }: Listed): boolean {
  if (scope === 'all') return true
  if (scope === 'changed') return !isOwn && text !== null
  return scope === (isOwn ? 'own' : namespaceOf(key))
}

/** The English text counts too, so that a message is found in a language that one does not read. */
function matches(words: readonly string[], { key, text, original }: Listed): boolean {
  const said = [key, text, original?.text, rewordable.get(key)].join('\n').toLowerCase()
  return words.every((word) => said.includes(word))
}

/** `home` is the company's language. */
export function listEntries(
  phrases: readonly Phrase[],
  home: string,
  { language, scope, search, page: asked }: z.infer<typeof wordingFilter>,
): WordingPage {
  const words = search.toLowerCase().split(/\s+/)
  const found = [
    ...bundledEntries(phrases, language),
    ...ownEntries(phrases, language, home),
  ].filter((entry) => isIn(scope, entry) && matches(words, entry))
  const page = Math.max(1, Math.min(asked, Math.ceil(found.length / ENTRIES_PER_PAGE)))
  const byId = new Map(phrases.map((phrase) => [phrase.id, phrase]))
  const entries = found
    .slice((page - 1) * ENTRIES_PER_PAGE, page * ENTRIES_PER_PAGE)
    .map((entry) => {
      if (!entry.isOwn) return { ...entry, ...fitOf(entry.key) }
      const placeholders = parametersFor(entry, home, (id) => byId.get(id)) ?? null
      return { ...entry, placeholders, takesPlural: placeholders?.includes('count') ?? true }
    })
  const languages = [...new Set(phrases.map((phrase) => phrase.language))]
  return { entries, total: found.length, page, languages }
}
