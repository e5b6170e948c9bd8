import type { mergeQueries, TicketRelations } from '#shared/tickets/merge/bridge'
import { originalOf, survivorOf } from '#shared/tickets/merge/links'
import type { Ticket } from '#shared/tickets/ticket'
import { ticketFilterSchema } from '#shared/tickets/views'
import type { RowReader } from '../cache/tables'
import type { QueryHandlers } from '../handlers'
import { listFor } from '../tickets/handlers'
import type { Workspace } from '../workspace'
import { withFormerIds } from './formers'
import { latestOfContact, similarTickets } from './similar'

const CANDIDATES = 20

function relationsOf(rows: RowReader, id: string): TicketRelations {
  const original = originalOf(rows, id)
  const duplicates = withFormerIds(rows, id)
    .flatMap((each) => rows.find('ticket', 'duplicateOfId', each))
    .sort((a, b) => b.createdAt - a.createdAt)
  return { original: original && original.id !== id ? original : null, duplicates }
}

/** Nobody has asked for these, so they must not slow a download or the indexing behind it. */
function similarTo({ cache, indexers }: Workspace, id: string): Ticket[] | null {
  if ((cache.cursors.get('tickets')?.completed ?? null) === null) return null
  indexers.tickets.catchUp()
  if (indexers.tickets.isBehind()) return null
  const ticket = survivorOf(cache.rows, id)
  return ticket ? similarTickets(cache, ticket) : []
}

function candidateIds(workspace: Workspace, ticket: Ticket, search: string): string[] {
  if (search.trim()) {
    return listFor(workspace, ticketFilterSchema.parse({ search })).list.slice(0, CANDIDATES)
  }
  const similar = similarTo(workspace, ticket.id) ?? []
  const tickets = [...similar, ...latestOfContact(workspace.cache, ticket)]
  return [...new Set(tickets.map(({ id }) => id))]
}

export const mergeQueryHandlers: QueryHandlers<typeof mergeQueries> = {
  'tickets.row': {
    reads: ['ticket'],
    run: ({ session }, { id }) => session.workspace().cache.rows.get('ticket', id) ?? null,
  },

  'tickets.relations': {
    reads: ['ticket', 'timelineEntry'],
    run: ({ session }, { id }) => relationsOf(session.workspace().cache.rows, id),
  },

  'tickets.similar': {
    reads: ['ticket', 'message', 'tickets-search'],
    run: ({ session }, { id }) => similarTo(session.workspace(), id),
  },

  'tickets.mergeCandidates': {
    reads: ['ticket', 'message', 'tickets-search'],
    run({ session }, { id, search }) {
      const workspace = session.workspace()
      const { rows } = workspace.cache
      const ticket = survivorOf(rows, id)
      if (!ticket) return []
      return candidateIds(workspace, ticket, search)
        .filter((otherId) => otherId !== ticket.id)
        .flatMap((otherId) => rows.get('ticket', otherId) ?? [])
    },
  },
}
