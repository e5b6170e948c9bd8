import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Contact } from '../contacts/contact'
import { voteQueries } from '../roadmap/bridge'
import { savedViewQueries } from '../saved-views/bridge'
import type { Message } from './message'
import type { Ticket } from './ticket'
import type { TimelineEntry } from './timeline-entry'
import { ticketFilterSchema, type View } from './views'

export interface TicketSummary extends Omit<Ticket, 'extra'> {
  readonly sync: 'pending' | 'stuck' | null
  readonly hasDraft: boolean
}

export interface TicketPage {
  readonly total: number
  /** A search found more than it lists. */
  readonly capped: boolean
  /** Some tickets are not yet in the search index. */
  readonly indexing: boolean
  readonly offset: number
  /** In a search, a ticket's `preview` is the passage that matched. */
  readonly tickets: readonly TicketSummary[]
}

/** Where a ticket stands in a list. If it is not there, its neighbours are null too. */
export interface TicketPlace {
  readonly index: number | null
  readonly previousId: string | null
  readonly nextId: string | null
}

export type TicketLink = Pick<Ticket, 'id' | 'title' | 'status' | 'createdAt'>

export interface TicketDetail {
  readonly ticket: Ticket
  readonly messages: readonly Message[]
  readonly timeline: readonly TimelineEntry[]
  readonly contact: Contact | null
  readonly otherTickets: readonly TicketLink[]
}

/** `high` and `standard` count unresolved tickets. */
export type TicketCounts = Readonly<Record<View | 'high' | 'standard', number>>

const filter = ticketFilterSchema

export const ticketQueries = {
  'tickets.counts': takes(z.null()).gives<TicketCounts>(),
  'tickets.page': takes(
    z.object({ filter, offset: z.int().min(0), limit: z.int().min(1).max(500) }),
  ).gives<TicketPage>(),
  'tickets.place': takes(z.object({ filter, id: z.string() })).gives<TicketPlace>(),
  'tickets.detail': takes(z.object({ id: z.string() })).gives<TicketDetail | null>(),
  ...voteQueries,
  ...savedViewQueries,
}
