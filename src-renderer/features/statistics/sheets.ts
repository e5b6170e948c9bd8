import type { Translate } from '#shared/i18n/catalog'
import { enumLabel } from '#shared/i18n/enums'
import { stateOf } from '#shared/notifications/broadcast'
import {
  activities,
  type BroadcastReport,
  type Overview,
  type SupportReport,
  type TitledHighlight,
  type Workload,
} from '#shared/statistics/bridge'
import type { Cell } from '#shared/transfer/csv'
import { MINUTE } from '#shared/time/clock'
import { wallClockAt } from '#shared/time/zones'
import { readCurveOf } from './read-curve'
import { shareOf } from './use-figures'
import type { Names } from './use-names'

/** A row of headings, and the rows under it. */
export type Table = Cell[][]

interface Setting {
  readonly t: Translate
  readonly names: Names
  readonly timeZone: string
  readonly now: number
}

const tenths = (value: number) => Math.round(10 * value) / 10
const inMinutes = (length: number | null) => (length === null ? null : tenths(length / MINUTE))
const inPercent = (share?: number | null) =>
  typeof share === 'number' ? tenths(100 * share) : null
const clockTime = (at: number | null, timeZone: string) =>
  at === null ? null : wallClockAt(at, timeZone).replace('T', ' ')

export function overviewTables(overview: Overview, { t, timeZone }: Setting): Table[] {
  const kinds = ['identified', 'anonymous', 'active'] as const
  const tickets = (title: string, list: readonly TitledHighlight[]): Table => [
    [
      title,
      t('statistics.csv.number'),
      t('statistics.overview.votes'),
      t('statistics.support.created'),
    ],
    ...list.map((one) => [one.title, one.number, one.votes, clockTime(one.createdAt, timeZone)]),
  ]
  return [
    [
      [
        t('statistics.range.from'),
        t('statistics.range.to'),
        ...activities.map((name) => t(`statistics.overview.${name}`)),
      ],
      ...overview.weeks.map((week) => [
        week.from,
        week.to,
        ...activities.map((name) => week[name]),
      ]),
    ],
    [
      [t('statistics.overview.contacts'), t('statistics.csv.total')],
      ...kinds.map((kind) => [t(`statistics.overview.${kind}`), overview.census[kind]]),
    ],
    tickets(t('statistics.overview.features'), overview.features),
    tickets(t('statistics.overview.bugs'), overview.bugs),
  ]
}

const reachHeadings = (t: Translate) => [
  t('statistics.broadcasts.received'),
  t('statistics.broadcasts.read'),
  t('statistics.csv.percent', { name: t('statistics.broadcasts.read') }),
]

function reachCells({ received, read }: { received: number; read: number }): Cell[] {
  return [received, read, inPercent(shareOf(read, received))]
}

function selectedTables({ selected, averageCurve }: BroadcastReport, { t, names, now }: Setting) {
  if (!selected?.received) return []
  const title = names.broadcast(selected)
  const average = averageCurve.length > 0 ? [0, ...averageCurve] : []
  const curve: Table = [
    [
      t('statistics.csv.hours'),
      t('statistics.csv.percent', { name: title }),
      t('statistics.csv.percent', { name: t('statistics.broadcasts.average') }),
    ],
    ...readCurveOf(selected, now).map((share, hour) => [
      hour,
      inPercent(share),
      inPercent(average[hour]),
    ]),
  ]
  const splits = names
    .splits(selected)
    .map((split): Table => [
      [t('statistics.csv.split', { title, split: split.title }), ...reachHeadings(t)],
      ...split.slices.map((slice) => [slice.name, ...reachCells(slice)]),
    ])
  return [...splits, curve]
}

export function broadcastTables(report: BroadcastReport, setting: Setting): Table[] {
  const { t, names, timeZone, now } = setting
  const described = ['broadcast', 'type', 'visibility', 'sent'] as const
  const list: Table = [
    [
      ...described.map((name) => t(`statistics.broadcasts.${name}`)),
      ...reachHeadings(t),
      t('statistics.csv.minutes', { name: t('statistics.broadcasts.timeToRead') }),
      t('statistics.broadcasts.muted'),
    ],
    ...report.broadcasts.map((broadcast) => [
      names.broadcast(broadcast),
      enumLabel(t, 'notificationType', broadcast.type),
      t(`broadcasts.states.${stateOf(broadcast, now)}`),
      clockTime(broadcast.publishedAt, timeZone),
      ...reachCells(broadcast),
      inMinutes(broadcast.medianTimeToRead),
      broadcast.muted,
    ]),
  ]
  return [list, ...selectedTables(report, setting)]
}

export function supportTables(report: SupportReport, { t, names }: Setting): Table[] {
  const counts = ['created', 'resolved', 'reopened'] as const
  const times = ['firstReply', 'resolution'] as const
  const headings = [
    ...counts.map((name) => t(`statistics.support.${name}`)),
    ...times.map((name) => t('statistics.csv.minutes', { name: t(`statistics.support.${name}`) })),
  ]
  const cells = (workload: Workload) => [
    ...counts.map((name) => workload[name]),
    ...times.map((name) => inMinutes(workload[name])),
  ]
  const grouped = (kind: 'agents' | 'categories'): Table => [
    [t(`statistics.support.${kind}`), ...headings],
    ...report[kind].map((group) => [names[kind](group.id), ...cells(group)]),
  ]
  return [
    [
      [t('statistics.support.day'), ...headings, t('statistics.support.backlog')],
      ...report.days.map((day) => [day.day, ...cells(day), day.backlog]),
      [t('statistics.csv.total'), ...cells(report.now), report.now.backlog],
    ],
    grouped('agents'),
    grouped('categories'),
  ]
}
