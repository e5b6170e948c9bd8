import type { SearchQuery } from '#shared/search/query'
import type { Condition, Listed } from '../cache/listing'
import type { ReadableDatabase } from '../storage/database'
import { matchExpressions } from './syntax'

/** Nobody reads further. Narrowing the search is quicker. */
const SEARCH_LIMIT = 1000

/**
 * The row with that number; then matches in a heading; then those in a body. Within each, the
 * newest first, which unlike a relevance score needs no look at every match.
 */
export function findIds(
  db: ReadableDatabase,
  listed: Listed,
  { sql, values }: Condition,
  query: SearchQuery,
  { uncapped = false } = {},
): { ids: string[]; capped: boolean } {
  const limit = uncapped ? 2 ** 31 : SEARCH_LIMIT
  const index = `${listed}_search`
  const numbered = db
    .prepare<unknown[], string>(`select id from ${listed}_list where key = ? and ${sql}`)
    .pluck()
  const matching = db
    .prepare<string[], string>(
      `select id from ${index} cross join ${listed}_list on key = ${index}.rowid
       where ${index} match ? and ${sql}
       order by ${index}.rowid desc limit ${limit + 1}`,
    )
    .pluck()

  const found = new Set(numbered.all(query.number, ...values))
  for (const expression of matchExpressions(query)) {
    if (found.size > limit) break
    for (const id of matching.all(expression, ...values)) found.add(id)
  }
  return { ids: [...found].slice(0, limit), capped: found.size > limit }
}
