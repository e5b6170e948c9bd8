import { sql, type Kysely, type SqlBool } from 'kysely'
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
import type { CompanyDatabase } from '../database/company-scope'
import type { AllTables } from '../database/tables'
import { decodeRow } from '../sync/row-codec'

type Tables = Pick<AllTables, 'activityEntries' | 'companies'>

/** One company's entries, or the whole server's. */
function logIn(db: Kysely<Tables>) {
  return { entries: db.selectFrom('activityEntries'), companies: db.selectFrom('companies') }
}

export type Log = ReturnType<typeof logIn>

export function companyLog(db: CompanyDatabase): Log {
  return logIn(db.$pickTables<never>().$extendTables<Tables>())
}

export function serverLog(db: Kysely<AllTables>): Log {
  const log = logIn(db.$pickTables<never>().$extendTables<Tables>())
  return { ...log, entries: log.entries.where('isCopy', '=', 0) }
}

/**
 * Holds for every entry, and admits the index by time, which is partial on it. SQLite would
 * otherwise prefer that narrow index to the one of an event or a group, and read every row.
 */
export const BY_TIME = sql<SqlBool>`success >= 0`

function matching(log: Log, filter: Filter) {
  const conditions = conditionsOf(filter)
  const hasNoIndex = conditions.every(({ column, value }) => column === 'success' && value === '1')
  const entries = hasNoIndex ? log.entries.where(BY_TIME) : log.entries
  return conditions.reduce((query, { column, value, leads }) => {
    if (!leads) return query.where(sql`cast(${sql.ref(column)} as text)`, '=', value)
    // The index of failures is partial, and so is used only for a literal.
    return query.where(sql.ref(column), '=', column === 'success' ? sql.lit(Number(value)) : value)
  }, entries)
}

type Entries = Log['entries']

function compared(operator: '<' | '>=', { createdAt, id }: Position) {
  return sql<SqlBool>`(created_at, id) ${sql.raw(operator)} (${createdAt}, ${id})`
}

function newestFirst(entries: Entries): Entries {
  return entries.orderBy('createdAt', 'desc').orderBy('id', 'desc')
}

function searched(entries: Entries, patterns: readonly string[]): Entries {
  return patterns.reduce((query, pattern) => query.where('words', 'like', pattern), entries)
}

/** The last entry that a search may read, unless there are fewer. */
function reachOf(entries: Entries, patterns: readonly string[]) {
  if (patterns.length === 0) return Promise.resolve(undefined)
  const positions = newestFirst(entries).select(['createdAt', 'id'])
  return positions.limit(1).offset(SEARCH_STRIDE).executeTakeFirst()
}

async function namesOf({ companies }: Log, ids: readonly string[]) {
  if (ids.length === 0) return new Map<string, string>()
  const named = companies.select(['id', 'name']).where('companyId', 'in', [...new Set(ids)])
  return new Map((await named.execute()).map(({ id, name }) => [id, name]))
}

export async function readPage(log: Log, query: PageQuery): Promise<Page> {
  const { from = 0, search = '', limit } = query
  const patterns = searchPatterns(search)
  const below = matching(log, query).where(compared('<', startOf(query, query.cursor)))
  const reach = await reachOf(below.where('createdAt', '>=', from), patterns)
  const inReach = below.where(compared('>=', reach ?? { createdAt: from, id: '' }))
  const found = await newestFirst(searched(inReach, patterns))
    .selectAll()
    .limit(limit + 1)
    .execute()
  const { entries, cursor } = endPage(found, limit, reach)
  const names = await namesOf(
    log,
    entries.map(({ companyId }) => companyId),
  )
  const data = entries.map(({ companyId: id, ...row }) =>
    showEntry(decodeRow('activityEntry', row), { id, name: names.get(id) ?? null }),
  )
  return { data, next_cursor: cursor }
}

/** One count for each bar reads an index in order, where grouping would sort every entry. */
export async function readHistogram(log: Log, query: HistogramQuery): Promise<Histogram> {
  const within = ({ from, to }: { from: number; to: number }) =>
    matching(log, query).where('createdAt', '>=', from).where('createdAt', '<', to)
  const patterns = searchPatterns(query.search ?? '')
  const ignoresSearch = (await reachOf(within(query), patterns)) !== undefined
  const bars: Histogram['bars'] = []
  for (const bar of barsOf(query)) {
    const { count, successes } = await searched(within(bar), ignoresSearch ? [] : patterns)
      .select(({ fn }) => [
        fn.countAll<number>().as('count'),
        fn.sum<number | null>('success').as('successes'),
      ])
      .executeTakeFirstOrThrow()
    bars.push({ count, failures: count - (successes ?? 0) })
  }
  return { bars, ignores_search: ignoresSearch }
}
