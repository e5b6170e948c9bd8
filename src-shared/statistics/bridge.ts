import { z } from 'zod'
import { takes } from '../bridge/call'
import type { BroadcastStatistics, DailyStatistics, Highlight } from './entities'
import { rangeSchema, type Range } from './range'
import type { RecipientPage } from './recipients'

/** A figure for the chosen range, and for the range of the same length before it. */
interface Compared<Figures> {
  readonly now: Figures
  readonly before: Figures
}

export const activities = ['newContacts', 'broadcasts', 'reads', 'votes'] as const
export type Activity = Readonly<Record<(typeof activities)[number], number>>

/** The title is null unless this console has the ticket. */
export type TitledHighlight = Highlight & { readonly title: string | null }

export interface Overview extends Compared<Activity> {
  readonly census: NonNullable<DailyStatistics['census']>
  readonly weeks: readonly (Range & Activity)[]
  readonly features: readonly TitledHighlight[]
  readonly bugs: readonly TitledHighlight[]
}

export interface Reach {
  readonly received: number
  readonly read: number
  readonly muted: number
  readonly medianTimeToRead: number | null
  readonly isMedianExact: boolean
}

export type ListedBroadcast = Omit<
  BroadcastStatistics,
  'timesToRead' | 'curve' | 'readsByDay' | 'languages' | 'countries' | 'segments'
>

export interface BroadcastReport extends Compared<Reach> {
  /** Those published in the range, the newest first, and then those still to come. */
  readonly broadcasts: readonly ListedBroadcast[]
  readonly selected: BroadcastStatistics | null
  /** The share read within 1, 2, 3… hours, over all the company's broadcasts of that age. */
  readonly averageCurve: readonly number[]
}

export interface Workload {
  readonly created: number
  readonly resolved: number
  readonly reopened: number
  readonly firstReply: number | null
  readonly resolution: number | null
}

/** Null stands for no agent, or no category. */
export type GroupWorkload = Workload & { readonly id: string | null }
type WithBacklog = Workload & { readonly backlog: number }

export interface SupportReport extends Compared<WithBacklog> {
  readonly days: readonly (WithBacklog & { readonly day: string })[]
  readonly agents: readonly GroupWorkload[]
  readonly categories: readonly GroupWorkload[]
}

export const statisticsQueries = {
  'statistics.overview': takes(rangeSchema).gives<Overview>(),
  /** Without a `selectedId`, the newest published broadcast of the range is selected. */
  'statistics.broadcasts': takes(
    z.object({ range: rangeSchema, selectedId: z.string().optional() }),
  ).gives<BroadcastReport>(),
  'statistics.support': takes(rangeSchema).gives<SupportReport>(),
}

export const statisticsCommands = {
  'statistics.recipients': takes(
    z.object({ broadcastId: z.uuid(), read: z.boolean(), after: z.int().min(0) }),
  ).gives<RecipientPage>(),
}
