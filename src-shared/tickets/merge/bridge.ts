import { z } from 'zod'
import { takes } from '../../bridge/call'
import { SEARCH_LENGTH_LIMIT } from '../../search/query'
import type { Ticket } from '../ticket'

export interface TicketRelations {
  /** The ticket that has this one's votes, if that is another. */
  readonly original: Ticket | null
  /** Other contacts' tickets that repeat this one, the newest first. */
  readonly duplicates: readonly Ticket[]
}

const id = z.string()

export const mergeQueries = {
  /** The row itself, even if it was merged. */
  'tickets.row': takes(z.object({ id })).gives<Ticket | null>(),
  'tickets.relations': takes(z.object({ id })).gives<TicketRelations>(),
  /** The most alike first. Null until the tickets are downloaded and indexed. */
  'tickets.similar': takes(z.object({ id })).gives<readonly Ticket[] | null>(),
  /** Without a search: similar tickets, and then the contact's others. */
  'tickets.mergeCandidates': takes(
    z.object({ id, search: z.string().max(SEARCH_LENGTH_LIMIT) }),
  ).gives<readonly Ticket[]>(),
}
