import { z } from 'zod'
import { SEARCH_LENGTH_LIMIT } from '../search/query'
import { id } from '../text/fields'
import { sorts } from './queue-order'
import {
  classifications,
  openStatuses,
  priorities,
  progresses,
  sources,
  statuses,
  visibilities,
  type Status,
  type Ticket,
} from './ticket'

export const views = [
  'needs-reply',
  'mine',
  'unassigned',
  'waiting',
  'snoozed',
  'resolved',
  'open',
  'all',
] as const

export type View = (typeof views)[number]

export const NOBODY = 'nobody'

/** A value that makes no sense is left out, since a filter also comes from a remembered route. */
export const ticketFilterSchema = z.object({
  view: z.enum(views).catch('needs-reply'),
  sort: z.enum(sorts).catch('queue'),
  search: z.string().max(SEARCH_LENGTH_LIMIT).catch(''),
  status: z.enum(statuses).optional().catch(undefined),
  priority: z.enum(priorities).optional().catch(undefined),
  classification: z.enum(classifications).optional().catch(undefined),
  progress: z.enum(progresses).optional().catch(undefined),
  visibility: z.enum(visibilities).optional().catch(undefined),
  source: z.enum(sources).optional().catch(undefined),
  category: id.optional().catch(undefined),
  label: id.optional().catch(undefined),
  assignee: id.or(z.literal(NOBODY)).optional().catch(undefined),
})

export type TicketFilter = z.output<typeof ticketFilterSchema>

export function isSameFilter(a: TicketFilter, b: TicketFilter): boolean {
  return ticketFilterSchema.keyof().options.every((field) => a[field] === b[field])
}

/** The fields that a ticket matches by having the very value. */
export const exactFields = [
  'priority',
  'classification',
  'progress',
  'visibility',
  'source',
] as const

export interface Criteria extends Partial<Pick<Ticket, (typeof exactFields)[number]>> {
  readonly statuses?: readonly Status[]
  /** A member's id, or `NOBODY`. */
  readonly assignee?: string
  readonly tagIds?: readonly string[]
  readonly snoozed?: boolean
  readonly clauses?: readonly Clause[]
}

/** From a search's operators. */
export interface Clause {
  readonly anyOf: readonly Criteria[]
  readonly negated: boolean
}

export function viewCriteria(view: View, memberId: string): Criteria {
  const criteria: Record<View, Criteria> = {
    'needs-reply': { statuses: ['wait-moderator'], snoozed: false },
    mine: { statuses: openStatuses, assignee: memberId, snoozed: false },
    unassigned: { statuses: openStatuses, assignee: NOBODY, snoozed: false },
    waiting: { statuses: ['wait-customer'], snoozed: false },
    snoozed: { snoozed: true },
    resolved: { statuses: ['resolved'] },
    open: { statuses: openStatuses, snoozed: false },
    all: {},
  }
  return criteria[view]
}

/** A search looks beyond the view. A filter replaces what the view says about the same field. */
export function criteriaOf(filter: TicketFilter, memberId: string): Criteria {
  const base = viewCriteria(filter.search.trim() ? 'all' : filter.view, memberId)
  const { priority, classification, progress, visibility, source } = filter
  return {
    statuses: filter.status ? [filter.status] : base.statuses,
    snoozed: base.snoozed,
    priority,
    classification,
    progress,
    visibility,
    source,
    assignee: filter.assignee ?? base.assignee,
    tagIds: [filter.category, filter.label].filter((tagId) => tagId !== undefined),
  }
}
