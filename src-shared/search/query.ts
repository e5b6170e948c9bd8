import { foldedWords, symbolsOf } from './words'

export const SEARCH_LENGTH_LIMIT = 500

export interface SearchQuery {
  /** Words that must follow one another. The last of each may be only begun. */
  readonly phrases: readonly (readonly string[])[]
  /** Punctuation or emoji that was typed by itself. */
  readonly symbols: readonly string[]
  /** Set if the whole query could be a ticket's number. */
  readonly number: number | null
  /** A ticket's contact is one of these. An address must match from its first word. */
  readonly senders?: readonly { readonly words: readonly string[]; readonly isAddress: boolean }[]
}

/** Nothing that a user types is syntax, except a pair of quotes around a phrase. */
export function parseSearch(text: string): SearchQuery {
  const terms = text.match(/"[^"]+"|\S+/g) ?? []
  const phrases = terms.map(foldedWords).filter((words) => words.length > 0)
  const digits = /^#?(\d{1,10})$/.exec(text.trim())?.[1]
  return {
    phrases,
    // Beside words, a stray dash or quote is more likely noise than what is sought.
    symbols: phrases.length > 0 ? [] : symbolsOf(text),
    number: digits === undefined ? null : Number(digits),
  }
}
