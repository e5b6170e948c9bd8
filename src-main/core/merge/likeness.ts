import { wordsOf } from '#shared/search/words'

const TITLE_WORDS = 16
const OPENING_WORDS = 48
const OPENING_LENGTH = 1000
const STEM_LENGTH = 5
const TITLE_SHARE = 0.5
/** What a word of one title is worth if the other ticket has it only in its text. */
const OUTSIDE_TITLE = 0.6

/** The distinct words with which a ticket begins. */
export interface Wording {
  readonly title: readonly string[]
  readonly opening: readonly string[]
}

/** How much it says that two tickets share a word: nothing if every ticket has it. */
export type Rarity = (word: string) => number

function firstWords(text: string, limit: number): string[] {
  return [...new Set(wordsOf(text).map(({ folded }) => folded))].slice(0, limit)
}

export function wordingOf(title: string, opening: string): Wording {
  return {
    title: firstWords(title, TITLE_WORDS),
    opening: firstWords(opening.slice(0, OPENING_LENGTH), OPENING_WORDS),
  }
}

/** Cut short, so that "exports" meets "exporting". Numbers must be the very same. */
const stemOf = (word: string) => (/\d/.test(word) ? word : word.slice(0, STEM_LENGTH))

function coverage(words: readonly string[], rarity: Rarity, credit: (stem: string) => number) {
  const total = words.reduce((sum, word) => sum + rarity(word), 0)
  const shared = words.reduce((sum, word) => sum + rarity(word) * credit(stemOf(word)), 0)
  return total > 0 ? shared / total : undefined
}

/** From 0 to 1: how much of what the ticket says the other says too, by the rarity of its words. */
export function likeness(own: Wording, other: Wording, rarity: Rarity): number {
  const inTitle = new Set(other.title.map(stemOf))
  const anywhere = new Set([...inTitle, ...other.opening.map(stemOf)])
  const title = coverage(own.title, rarity, (stem) =>
    inTitle.has(stem) ? 1 : OUTSIDE_TITLE * Number(anywhere.has(stem)),
  )
  const opening = coverage(own.opening, rarity, (stem) => Number(anywhere.has(stem)))
  return TITLE_SHARE * (title ?? opening ?? 0) + (1 - TITLE_SHARE) * (opening ?? title ?? 0)
}
