import type { SearchQuery } from '#shared/search/query'
import { BEYOND_ASCII, foldedWords, symbolsOf } from '#shared/search/words'

/** Where a symbol stands: in the heading, or anywhere. */
const PLACES = ['h', 'u'] as const

/** The index knows only words, so a symbol is stored as a word for its place and code point. */
function wordsFor(symbols: readonly string[], place: (typeof PLACES)[number]): string {
  return symbols.map((symbol) => `${place}${symbol.codePointAt(0) ?? 0}`).join(' ')
}

/** The index's tokenizer reads ASCII just as `foldedWords` does, and far faster. */
export function indexedWords(text: string): string {
  const prepare = (part: string) => (BEYOND_ASCII.test(part) ? foldedWords(part).join(' ') : part)
  return BEYOND_ASCII.test(text) ? text.split(' ').map(prepare).join(' ') : text
}

/** The heading, body and symbols of a search index. A ticket's sender counts as of its heading. */
export function searchDocument(
  heading: string,
  body: string,
  sender = '',
): [string, string, string] {
  const top = heading + sender
  return [
    indexedWords(heading),
    indexedWords(body),
    `${wordsFor(symbolsOf(top), 'h')} ${wordsFor(symbolsOf(top + body), 'u')}`,
  ]
}

const phraseOf = (words: readonly string[]) => `"${words.join(' ')}" *`

function textExpressions({ phrases, symbols }: SearchQuery): string[] {
  if (symbols.length > 0) return PLACES.map((place) => `symbols : (${wordsFor(symbols, place)})`)
  if (phrases.length === 0) return []
  const all = phrases.map(phraseOf).join(' AND ')
  return [`{heading sender} : (${all})`, `{heading sender body} : (${all})`]
}

/**
 * FTS5 expressions, the better kind of match first. Folded words hold nothing but letters, digits
 * and marks, so no input can become syntax.
 */
export function matchExpressions(query: SearchQuery): string[] {
  const texts = textExpressions(query)
  if (!query.senders) return texts
  const senders = query.senders.map(
    ({ words, isAddress }) => (isAddress ? '^' : '') + phraseOf(words),
  )
  const from = `sender : (${senders.join(' OR ')})`
  return texts.length > 0 ? texts.map((text) => `${from} AND ${text}`) : [from]
}
