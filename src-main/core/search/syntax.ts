import type { SearchQuery } from '#shared/search/query'
import { symbolsOf, wordsOf } from '#shared/search/words'

/** Where a symbol stands: in the heading, or anywhere. */
const PLACES = ['h', 'u'] as const

/** The index knows only words, so a symbol is stored as a word for its place and code point. */
function wordsFor(symbols: readonly string[], place: (typeof PLACES)[number]): string {
  return symbols.map((symbol) => `${place}${symbol.codePointAt(0) ?? 0}`).join(' ')
}

function indexedWords(text: string): string {
  return wordsOf(text)
    .map(({ folded }) => folded)
    .join(' ')
}

/** The three columns of a search index. */
export function searchDocument(heading: string, body: string): [string, string, string] {
  return [
    indexedWords(heading),
    indexedWords(body),
    `${wordsFor(symbolsOf(heading), 'h')} ${wordsFor(symbolsOf(heading + body), 'u')}`,
  ]
}

/**
 * FTS5 expressions, the better kind of match first. Folded words hold nothing but letters, digits
 * and marks, so no input can become syntax.
 */
export function matchExpressions({ phrases, symbols }: SearchQuery): string[] {
  if (symbols.length > 0) return PLACES.map((place) => `symbols : (${wordsFor(symbols, place)})`)
  if (phrases.length === 0) return []
  const all = phrases.map((words) => `"${words.join(' ')}" *`).join(' AND ')
  return [`heading : (${all})`, `{heading body} : (${all})`]
}
