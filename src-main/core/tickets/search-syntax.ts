import type { SearchQuery } from '#shared/search/query'
import { symbolsOf, wordsOf } from '#shared/search/words'

/** The index knows only words, so a symbol is stored as the word for its code point. */
function wordFor(symbol: string): string {
  return `u${symbol.codePointAt(0) ?? 0}`
}

function indexedWords(text: string): string {
  return wordsOf(text)
    .map(({ folded }) => folded)
    .join(' ')
}

/** The three columns of `ticket_search`. */
export function searchDocument(heading: string, body: string): [string, string, string] {
  return [
    indexedWords(heading),
    indexedWords(body),
    symbolsOf(heading + body)
      .map(wordFor)
      .join(' '),
  ]
}

/**
 * FTS5 expressions, the better kind of match first. Folded words hold nothing but letters, digits
 * and marks, so no input can become syntax.
 */
export function matchExpressions({ phrases, symbols }: SearchQuery): string[] {
  if (symbols.length > 0) return [`symbols : (${symbols.map(wordFor).join(' AND ')})`]
  if (phrases.length === 0) return []
  const all = phrases.map((words) => `"${words.join(' ')}" *`).join(' AND ')
  return [`heading : (${all})`, `{heading body} : (${all})`]
}
