import { CACHED_PERIOD } from '#shared/activity/entry'
import {
  barsOf,
  conditionsOf,
  endPage,
  SEARCH_STRIDE,
  startOf,
  type Position,
} from '#shared/activity/plan'
import type { Filter, Histogram, HistogramQuery, Page, PageQuery } from '#shared/activity/query'
import { searchPatterns } from '#shared/activity/search-text'
import { showEntry } from '#shared/activity/shown-entry'
import type { Workspace } from '../workspace'

type Place = Pick<Workspace, 'cache' | 'companyId' | 'clock'>

/** From a position that counts, up to one that does not. */
type Span = readonly [Position, Position]

const NEWEST_FIRST = 'order by created_at desc, id desc'
const at = (createdAt: number): Position => ({ createdAt, id: '' })

function conditionInSql({ column, value, leads }: ReturnType<typeof conditionsOf>[number]): string {
  if (!leads) return `cast("${column}" as text) = :${column}`
  // The index of failures is partial, and so is used only for a literal.
  return column === 'success' ? `success = ${Number(value)}` : `"${column}" = :${column}`
}

/** Prepares a select over the entries that match, to be run for one span or for many. */
function selecting<Row>(
  { cache }: Place,
  filter: Filter,
  patterns: readonly string[],
  shape: { columns: string; tail?: string },
) {
  const conditions = conditionsOf(filter)
  const where = [
    '(created_at, id) >= (?, ?) and (created_at, id) < (?, ?)',
    ...patterns.map(() => 'words like ?'),
    ...conditions.map(conditionInSql),
  ]
  const named = Object.fromEntries(conditions.map(({ column, value }) => [column, value]))
  const statement = cache.db.prepare<unknown[], Row>(
    `select ${shape.columns} from activity_list where ${where.join(' and ')} ${shape.tail ?? ''}`,
  )
  return ([low, high]: Span) =>
    statement.all(low.createdAt, low.id, high.createdAt, high.id, ...patterns, named)
}

const POSITION = 'created_at as createdAt, id'

/** The last entry that a search may read, unless there are fewer. */
function reachOf(place: Place, filter: Filter, span: Span): Position | undefined {
  if (searchPatterns(filter.search ?? '').length === 0) return undefined
  const tail = `${NEWEST_FIRST} limit 1 offset ${SEARCH_STRIDE}`
  return selecting<Position>(place, filter, [], { columns: POSITION, tail })(span)[0]
}

/** What is older may still be here, but no longer hears of erasures. */
function earliest({ clock }: Place, from = 0): Position {
  return at(Math.max(from, clock() - CACHED_PERIOD))
}

export function cachedPage(place: Place, query: PageQuery): Page {
  const { cache, companyId } = place
  const [low, high] = [earliest(place, query.from), startOf(query, query.cursor)]
  const reach = reachOf(place, query, [low, high])
  const find = selecting<Position>(place, query, searchPatterns(query.search ?? ''), {
    columns: POSITION,
    tail: `${NEWEST_FIRST} limit ${query.limit + 1}`,
  })
  const { entries, cursor } = endPage(find([reach ?? low, high]), query.limit, reach)
  const company = { id: companyId, name: cache.rows.get('company', companyId)?.name ?? null }
  const rows = entries.flatMap(({ id }) => cache.rows.get('activityEntry', id) ?? [])
  return { data: rows.map((entry) => showEntry(entry, company)), next_cursor: cursor }
}

export function cachedHistogram(place: Place, query: HistogramQuery): Histogram {
  const spanOf = ({ from, to }: { from: number; to: number }): Span => [
    earliest(place, from),
    at(to),
  ]
  const ignoresSearch = reachOf(place, query, spanOf(query)) !== undefined
  const patterns = ignoresSearch ? [] : searchPatterns(query.search ?? '')
  const count = selecting<Histogram['bars'][number]>(place, query, patterns, {
    columns: 'count(*) as count, count(*) - coalesce(sum(success), 0) as failures',
  })
  return { bars: barsOf(query).flatMap((bar) => count(spanOf(bar))), ignores_search: ignoresSearch }
}
