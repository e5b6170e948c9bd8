import { memoizedUpTo } from '../functions/memoized'

/** These scripts put no spaces between words, so each character is a word and a query a phrase. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}ー`
const WORD = new RegExp(
  String.raw`[${UNSPACED}][\p{M}ﾞﾟ]*|(?:[a-zA-Z0-9]|(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`,
  'gu',
)
const SYMBOL = /[\p{P}\p{S}]/gu

/** Folding is costly, and these, the commonest words, need no more than lower case. */
const SIMPLE = /^(?:[a-zA-Z0-9]+|[\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fff])$/

/** Letters that Unicode does not split into a base letter and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

/** Drops case, accents and width. Marks that make another sound, as in Japanese, stay. */
function fold(word: string): string {
  return SIMPLE.test(word) ? word.toLowerCase() : foldOther(word)
}

const foldOther = memoizedUpTo(5000, (word: string) =>
  word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\ufe00-\ufe0f]|[^\p{L}\p{N}\p{M}]/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC'),
)

export interface Word {
  readonly folded: string
  readonly start: number
  readonly end: number
}

/** The one way to read a text: for the index, for a query and for highlighting. */
export function* eachWord(text: string): Generator<Word> {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const folded = fold(word)
    if (folded) yield { folded, start: index, end: index + word.length }
  }
}

export const wordsOf = (text: string): Word[] => [...eachWord(text)]

export function foldedWords(text: string): string[] {
  return Array.from(eachWord(text), ({ folded }) => folded)
}

export const BEYOND_ASCII = /[^\0-\x7f]/

/** False only if no word of the text begins so. It is far quicker than reading the words. */
export function mayHold(text: string, folded: string): boolean {
  return BEYOND_ASCII.test(text) || text.toLowerCase().includes(folded)
}

export function symbolsOf(text: string): string[] {
  return [...new Set(text.match(SYMBOL))]
}
