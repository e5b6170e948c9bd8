import type { Filter, HistogramQuery } from './query'

/** A search reads the text of this many entries in one call, which bounds the call's time. */
export const SEARCH_STRIDE = 10_000

/** A place in the log's order. */
export interface Position {
  readonly createdAt: number
  readonly id: string
}

const cursorAt = ({ createdAt, id }: Position) => `${createdAt}_${id}`

/** A page holds what lies below this. */
export function startOf({ to = Number.MAX_SAFE_INTEGER }: Filter, cursor?: string): Position {
  const [time, id = ''] = cursor?.split('_') ?? []
  return time === undefined ? { createdAt: to, id: '' } : { createdAt: Number(time), id }
}

/**
 * The filters as columns, the most selective first. Each has an index that also holds the columns
 * after it. Only the first is left to an index, so that no plan depends on SQLite's guesses.
 */
export function conditionsOf({ subject, actor, event, result, group, country }: Filter) {
  const values = [
    ['subject_id', subject],
    ['actor_id', actor],
    ['event', event],
    ['success', result === 'failure' ? '0' : undefined],
    ['country', country],
    ['group', group],
    ['success', result === 'success' ? '1' : undefined],
  ] as const
  return values
    .flatMap(([column, value]) => (value ? [{ column, value }] : []))
    .map((condition, index) => ({ ...condition, leads: index === 0 }))
}

export function barsOf({ from, to, bars }: Pick<HistogramQuery, 'from' | 'to' | 'bars'>) {
  const edge = (index: number) => from + Math.round(((to - from) * index) / bars)
  return Array.from({ length: bars }, (_, index) => ({ from: edge(index), to: edge(index + 1) }))
}

/** `found` has one more than the page if there is one. `reach` is where a search stopped. */
export function endPage<Entry extends Position>(found: Entry[], limit: number, reach?: Position) {
  const entries = found.slice(0, limit)
  const last = found.length > limit ? entries.at(-1) : reach
  return { entries, cursor: last ? cursorAt(last) : null }
}
