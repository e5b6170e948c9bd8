import { parseSearch } from '#shared/search/query'
import type { TicketCounts, TicketDetail, ticketQueries } from '#shared/tickets/bridge'
import { survivorOf } from '#shared/tickets/merge/links'
import { inOrder } from '#shared/tickets/message'
import {
  criteriaOf,
  viewCriteria,
  type Criteria,
  type TicketFilter,
  type View,
} from '#shared/tickets/views'
import type { QueryHandlers } from '../handlers'
import { withSurvivingNumber } from '../merge/formers'
import { voterPage } from '../roadmap/votes'
import type { Workspace } from '../workspace'
import { conditionFor } from './condition'
import { ticketsOfContact } from './of-contact'
import { summarize } from './summaries'
import { countTickets, searchList, sortedList } from './ticket-list'

const OTHER_TICKETS = 8

export function listFor(
  { cache: { db, rows }, account, indexers }: Workspace,
  filter: TicketFilter,
  extent?: { uncapped: boolean },
) {
  const condition = conditionFor(rows, criteriaOf(filter, account.user.id))
  if (!filter.search.trim()) return { list: sortedList(db, condition, filter.sort) }
  const query = withSurvivingNumber(rows, parseSearch(filter.search))
  indexers.tickets.catchUp()
  const named = filter.search.includes('#') ? query.number : null
  return { list: searchList(db, condition, query, named, extent), query }
}

function counts({ cache: { db, rows }, account }: Workspace): TicketCounts {
  const count = (view: View, narrowing?: Criteria) =>
    countTickets(db, conditionFor(rows, { ...viewCriteria(view, account.user.id), ...narrowing }))
  return {
    'needs-reply': count('needs-reply'),
    mine: count('mine'),
    unassigned: count('unassigned'),
    waiting: count('waiting'),
    resolved: count('resolved'),
    open: count('open'),
    all: count('all'),
    high: count('open', { priority: 'high' }),
    standard: count('open', { priority: 'standard' }),
  }
}

function detail({ cache: { rows } }: Workspace, namedId: string): TicketDetail | null {
  const ticket = survivorOf(rows, namedId)
  if (!ticket) return null
  const { id } = ticket
  return {
    ticket,
    messages: inOrder(rows.find('message', 'ticketId', id)),
    timeline: inOrder(rows.find('timelineEntry', 'ticketId', id)),
    contact: rows.get('contact', ticket.contactId) ?? null,
    otherTickets: ticketsOfContact(rows, ticket.contactId, OTHER_TICKETS + 1)
      .filter((other) => other.id !== id)
      .slice(0, OTHER_TICKETS),
  }
}

export const ticketQueryHandlers: QueryHandlers<typeof ticketQueries> = {
  'tickets.counts': { reads: ['ticket'], run: ({ session }) => counts(session.workspace()) },

  'tickets.page': {
    reads: ['ticket', 'message', 'tag', 'outbox', 'drafts', 'tickets-search'],
    run({ session }, { filter, offset, limit }) {
      const workspace = session.workspace()
      const { list, query } = listFor(workspace, filter)
      return {
        total: list.total,
        capped: list.capped,
        indexing: query !== undefined && workspace.indexers.tickets.isBehind(),
        offset,
        tickets: summarize(workspace, list.slice(offset, limit), query),
      }
    },
  },

  'tickets.place': {
    reads: ['ticket', 'message', 'tag', 'tickets-search'],
    run({ session }, { filter, id }) {
      const { list } = listFor(session.workspace(), filter)
      const index = list.indexOf(id)
      if (index === null) return { index, previousId: null, nextId: null }
      const [previousId = null] = index > 0 ? list.slice(index - 1, 1) : []
      const [nextId = null] = list.slice(index + 1, 1)
      return { index, previousId, nextId }
    },
  },

  'tickets.detail': {
    reads: ['ticket', 'message', 'timelineEntry', 'contact'],
    run: ({ session }, { id }) => detail(session.workspace(), id),
  },

  'tickets.voters': {
    reads: ['vote', 'contact'],
    run: ({ session }, { id, page }) => voterPage(session.workspace().cache, id, page),
  },
}
