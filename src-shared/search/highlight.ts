import type { SearchQuery } from './query'
import { wordsOf, type Word } from './words'

type Range = readonly [start: number, end: number]

export interface Segment {
  readonly text: string
  readonly hit: boolean
}

const EXCERPT_LEAD = 12
const EXCERPT_LENGTH = 160

function phraseRanges(words: readonly Word[], phrase: readonly string[]): Range[] {
  const last = phrase.length - 1
  return words.flatMap((first, at): Range[] => {
    const matches = phrase.every((sought, offset) => {
      const found = words[at + offset]?.folded ?? ''
      return offset === last ? found.startsWith(sought) : found === sought
    })
    return matches ? [[first.start, words[at + last]?.end ?? first.end]] : []
  })
}

function symbolRanges(text: string, symbol: string): Range[] {
  const ranges: Range[] = []
  for (let at = text.indexOf(symbol); at >= 0; at = text.indexOf(symbol, at + symbol.length)) {
    ranges.push([at, at + symbol.length])
  }
  return ranges
}

function hitsIn(text: string, { phrases, symbols }: SearchQuery): Range[] {
  const words = phrases.length > 0 ? wordsOf(text) : []
  return [
    ...phrases.flatMap((phrase) => phraseRanges(words, phrase)),
    ...symbols.flatMap((symbol) => symbolRanges(text, symbol)),
  ].sort(([a], [b]) => a - b)
}

/** Splits a text into what matches and what does not. Joined, the parts are the text. */
export function highlight(text: string, query: SearchQuery): Segment[] {
  const segments: Segment[] = []
  let done = 0
  for (const [start, end] of hitsIn(text, query)) {
    if (end <= done) continue
    if (start > done) segments.push({ text: text.slice(done, start), hit: false })
    segments.push({ text: text.slice(Math.max(start, done), end), hit: true })
    done = end
  }
  if (done < text.length) segments.push({ text: text.slice(done), hit: false })
  return segments
}

/** One line that begins just before the first match, if there is one. */
export function excerpt(text: string, query: SearchQuery): string | undefined {
  const [first] = hitsIn(text, query)
  if (!first) return undefined
  const earliest = first[0] - EXCERPT_LEAD
  const start = earliest > 0 ? earliest + text.slice(earliest, first[0]).search(/\s|$/) : 0
  // The cut may fall between the halves of a surrogate pair.
  const passage = text.slice(start, start + EXCERPT_LENGTH).replace(/\p{Cs}$/u, '')
  return (start > 0 ? '…' : '') + passage.replace(/\s+/g, ' ').trim().toWellFormed()
}
