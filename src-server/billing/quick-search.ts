import { sql } from 'kysely'
import { wordsOf } from '#shared/search/words'

interface Candidate {
  readonly id: string
  readonly [field: string]: string | null
}

const folded = (text: string) =>
  wordsOf(text)
    .map((word) => word.folded)
    .join(' ')

/**
 * A condition: the column has the id of a candidate in whose other fields the search occurs. The
 * two databases cannot fold case and accents alike, so companies' names are compared here.
 */
export function foundAmong(column: string, candidates: readonly Candidate[], search: string) {
  const words = folded(search)
  const occursIn = (text: string) => (words ? folded(text).includes(words) : text.includes(search))
  const found = candidates.filter((candidate) =>
    Object.entries(candidate).some(([name, text]) => name !== 'id' && occursIn(text ?? '')),
  )
  // Literals, since there may be more of them than a statement takes parameters.
  const ids = ['', ...found.map(({ id }) => id)].map((id) => sql.lit(id))
  return sql<boolean>`${sql.ref(column)} in (${sql.join(ids)})`
}
