import type { ReadableDatabase } from '../storage/database'

const SAMPLE = 40

export interface WordSample {
  /** The keys of the newest tickets that have the word. */
  readonly keys: readonly number[]
  readonly rarity: number
}

/**
 * To count a common word, as BM25 does, takes a look at each of its tickets. How far back its
 * newest few reach says nearly as much, and costs the same at any size.
 */
export function wordSampler(db: ReadableDatabase) {
  const newest = db
    .prepare<[string], number>(
      `select rowid from ticket_search where ticket_search match ?
       order by rowid desc limit ${SAMPLE}`,
    )
    .pluck()
  const total =
    db.prepare<[], number>('select total(tickets) from ticket_counts').pluck().get() ?? 0

  function estimatedCount(keys: readonly number[]): number {
    if (keys.length < SAMPLE) return Math.max(1, keys.length)
    // The very newest may have no number yet, and with that a key far above all others.
    const older = keys.slice(SAMPLE / 4)
    const span = Math.max(...older) - Math.min(...older) + 1
    return Math.max(SAMPLE, (total * older.length) / span)
  }

  /** Tickets that have all the words. Folded words hold nothing that could become syntax. */
  return (words: readonly string[]): WordSample => {
    const keys = words.length > 0 ? newest.all(words.map((word) => `"${word}"`).join(' ')) : []
    return { keys, rarity: Math.log((total + 1) / estimatedCount(keys)) }
  }
}
