import type { Visibility } from '#shared/notifications/broadcast'
import type { DailyStatistics } from '#shared/statistics/entities'
import { isIn, type Range } from '#shared/statistics/range'
import { dayAt } from '#shared/time/zones'
import type { Workspace } from '../workspace'

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0)
}

export function readDays({ cache }: Workspace, { from, to }: Range): DailyStatistics[] {
  return cache.rows.select('dailyStatistics', 'where id between ? and ? order by id', from, to)
}

/** Gives the broadcasts that readers have had a chance to see, each with the company's day of it. */
export function published<Broadcast extends Visibility>(
  { cache, account, clock }: Workspace,
  broadcasts: readonly Broadcast[],
): (Broadcast & { publishedAt: number; day: string })[] {
  const timeZone = cache.rows.get('company', account.company.id)?.timeZone ?? 'UTC'
  return broadcasts.flatMap((broadcast) => {
    const { publishedAt, withdrawnAt, sentAt } = broadcast
    if (publishedAt === null) return []
    // Only a scheduled one is checked against this computer's clock, which may run behind.
    const isScheduled = publishedAt === broadcast.visibleFrom && publishedAt !== sentAt
    if (isScheduled && publishedAt > (withdrawnAt ?? clock())) return []
    return [{ ...broadcast, publishedAt, day: dayAt(publishedAt, timeZone).toString() }]
  })
}

export function within<Item extends { day: string }>(range: Range, items: readonly Item[]): Item[] {
  return items.filter(({ day }) => isIn(range, day))
}
