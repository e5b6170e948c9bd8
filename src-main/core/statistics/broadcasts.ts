import { titleOf, type Broadcast } from '#shared/notifications/broadcast'
import type { BroadcastReport, ListedBroadcast, Reach } from '#shared/statistics/bridge'
import { CURVE_HOURS, type BroadcastStatistics } from '#shared/statistics/entities'
import { medianOfSamples } from '#shared/statistics/median'
import { rangeBefore, type Range } from '#shared/statistics/range'
import { parseRow } from '#shared/sync/entities'
import { HOUR } from '#shared/time/clock'
import type { Workspace } from '../workspace'
import { published, sumOf, within } from './roll-ups'

const NO_FIGURES = {
  received: 0,
  read: 0,
  muted: 0,
  medianTimeToRead: null,
  timesToRead: [],
  curve: [],
  readsByDay: [],
  languages: [],
  countries: [],
  segments: [],
}

/** A member who may see broadcasts also gets the drafts, and changes that are not counted yet. */
function readAll({ cache: { rows } }: Workspace): BroadcastStatistics[] {
  const all = new Map(rows.select('broadcastStatistics').map((row) => [row.id, row]))
  const withFigures = (broadcast: Broadcast) =>
    parseRow('broadcastStatistics', {
      ...(all.get(broadcast.id) ?? NO_FIGURES),
      ...broadcast,
      title: titleOf(broadcast),
    })
  for (const broadcast of rows.select('broadcast')) all.set(broadcast.id, withFigures(broadcast))
  return [...all.values()]
}

function reachOf(broadcasts: readonly BroadcastStatistics[]): Reach {
  const samples = broadcasts.map(({ timesToRead, read }) => ({ values: timesToRead, size: read }))
  const [only, another] = broadcasts.filter(({ read }) => read > 0)
  return {
    received: sumOf(broadcasts, ({ received }) => received),
    read: sumOf(broadcasts, ({ read }) => read),
    muted: sumOf(broadcasts, ({ muted }) => muted),
    medianTimeToRead: another ? medianOfSamples(samples) : (only?.medianTimeToRead ?? null),
    isMedianExact: !another || samples.every(({ values, size }) => values.length === size),
  }
}

/** A broadcast counts for an hour once it is that old, so that a new one does not drag it down. */
function averageCurveOf(
  broadcasts: readonly (BroadcastStatistics & { publishedAt: number })[],
  now: number,
): number[] {
  return Array.from({ length: CURVE_HOURS }, (_, hour) => hour).flatMap((hour) => {
    const oldEnough = broadcasts.filter(({ publishedAt }) => publishedAt + (hour + 1) * HOUR <= now)
    const received = sumOf(oldEnough, (broadcast) => broadcast.received)
    return received > 0 ? [sumOf(oldEnough, ({ curve }) => curve[hour] ?? 0) / received] : []
  })
}

function listed(broadcast: BroadcastStatistics): ListedBroadcast {
  const { id, type, title, received, read, muted, medianTimeToRead } = broadcast
  const { sentAt, publishedAt, visibleFrom, visibleUntil, withdrawnAt } = broadcast
  const visibility = { sentAt, publishedAt, visibleFrom, visibleUntil, withdrawnAt }
  return { id, type, title, received, read, muted, medianTimeToRead, ...visibility }
}

export function broadcastReportOf(
  workspace: Workspace,
  range: Range,
  selectedId: string | undefined,
): BroadcastReport {
  const all = readAll(workspace)
  const shown = published(workspace, all).sort((a, b) => b.publishedAt - a.publishedAt)
  const shownIds = new Set(shown.map(({ id }) => id))
  const toCome = all
    .filter(({ id, withdrawnAt }) => !shownIds.has(id) && withdrawnAt === null)
    .sort((a, b) => (b.sentAt ?? 0) - (a.sentAt ?? 0) || a.title.localeCompare(b.title))
  const inRange = within(range, shown)
  return {
    now: reachOf(inRange),
    before: reachOf(within(rangeBefore(range), shown)),
    broadcasts: [...inRange, ...toCome].map(listed),
    selected: all.find(({ id }) => id === selectedId) ?? inRange[0] ?? null,
    averageCurve: shown.length > 1 ? averageCurveOf(shown, workspace.clock()) : [],
  }
}
