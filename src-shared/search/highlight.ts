import type { SearchQuery } from './query'
import { eachWord, mayHold, type Word } from './words'

type Range = readonly [start: number, end: number]

export interface Segment {
  readonly text: string
  readonly hit: boolean
}

const EXCERPT_LEAD = 12
const EXCERPT_LENGTH = 160

/** It reads no further into the text than it is asked to. */
function* phraseRanges(text: string, phrase: readonly string[]): Generator<Range, undefined> {
  if (!phrase.every((sought) => mayHold(text, sought))) return
  const last = phrase.length - 1
  const latest: Word[] = []
  for (const word of eachWord(text)) {
    if (latest.push(word) > phrase.length) latest.shift()
    const matches = phrase.every((sought, offset) => {
      const found = latest[offset]?.folded ?? ''
      return offset === last ? found.startsWith(sought) : found === sought
    })
    if (matches) yield [(latest[0] ?? word).start, word.end]
  }
}

function* symbolRanges(text: string, symbol: string): Generator<Range, undefined> {
  for (let at = text.indexOf(symbol); at >= 0; at = text.indexOf(symbol, at + symbol.length)) {
    yield [at, at + symbol.length]
  }
}

function hitsIn(text: string, query: SearchQuery, take: (all: Iterable<Range>) => Range[]) {
  return [
    ...query.phrases.flatMap((phrase) => take(phraseRanges(text, phrase))),
    ...query.symbols.flatMap((symbol) => take(symbolRanges(text, symbol))),
  ].sort(([a], [b]) => a - b)
}

/** Splits a text into what matches and what does not. Joined, the parts are the text. */
export function highlight(text: string, query: SearchQuery): Segment[] {
  const segments: Segment[] = []
  let done = 0
  for (const [start, end] of hitsIn(text, query, (all) => [...all])) {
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
  const [first] = hitsIn(text, query, ([one]) => (one ? [one] : []))
  if (!first) return undefined
  const earliest = first[0] - EXCERPT_LEAD
  const start = earliest > 0 ? earliest + text.slice(earliest, first[0]).search(/\s|$/) : 0
  // The cut may fall between the halves of a surrogate pair.
  const passage = text.slice(start, start + EXCERPT_LENGTH).replace(/\p{Cs}$/u, '')
  return (start > 0 ? '…' : '') + passage.replace(/\s+/g, ' ').trim().toWellFormed()
}
