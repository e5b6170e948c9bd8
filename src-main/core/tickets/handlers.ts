import { textQueryOf } from '#shared/search/operators'
import type { TicketCounts, TicketDetail, ticketQueries } from '#shared/tickets/bridge'
import { survivorOf } from '#shared/tickets/merge/links'
import { inOrder } from '#shared/tickets/message'
import { asOf } from '#shared/tickets/snooze'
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
import { conditionFor, filterCondition } from './condition'
import { ticketsOfContact } from './of-contact'
import { savedViewQueryHandlers } from './saved-views'
import { summarize } from './summaries'
import { countTickets, searchList, sortedList } from './ticket-list'

const OTHER_TICKETS = 8

export function listFor(
  workspace: Workspace,
  filter: TicketFilter,
  extent?: { uncapped: boolean },
) {
  const { cache, account, indexers } = workspace
  const { db, rows } = cache
  const condition = filterCondition(workspace, filter)
  const typed = textQueryOf(filter.search)
  if (!typed) {
    const byReturn = filter.sort === 'queue' && criteriaOf(filter, account.user.id).snoozed
    return { list: sortedList(db, condition, byReturn ? 'wake' : filter.sort) }
  }
  const query = withSurvivingNumber(rows, typed)
  indexers.tickets.catchUp()
  const named = filter.search.includes('#') ? query.number : null
  return { list: searchList(db, condition, query, named, extent), query }
}

function counts(workspace: Workspace): TicketCounts {
  const { cache, account } = workspace
  const count = (view: View, narrowing?: Criteria) =>
    countTickets(
      cache.db,
      conditionFor(workspace, { ...viewCriteria(view, account.user.id), ...narrowing }),
    )
  return {
    'needs-reply': count('needs-reply'),
    mine: count('mine'),
    unassigned: count('unassigned'),
    waiting: count('waiting'),
    snoozed: count('snoozed'),
    resolved: count('resolved'),
    open: count('open'),
    all: count('all'),
    high: count('open', { priority: 'high' }),
    standard: count('open', { priority: 'standard' }),
  }
}

function detail({ cache: { rows }, clock }: Workspace, namedId: string): TicketDetail | null {
  const ticket = survivorOf(rows, namedId)
  if (!ticket) return null
  const { id } = ticket
  return {
    ticket: asOf(clock(), ticket),
    messages: inOrder(rows.find('message', 'ticketId', id)),
    timeline: inOrder(rows.find('timelineEntry', 'ticketId', id)),
    contact: rows.get('contact', ticket.contactId) ?? null,
    otherTickets: ticketsOfContact(rows, ticket.contactId, OTHER_TICKETS + 1)
      .filter((other) => other.id !== id)
      .slice(0, OTHER_TICKETS),
  }
}

export const ticketQueryHandlers: QueryHandlers<typeof ticketQueries> = {
  ...savedViewQueryHandlers,

  'tickets.counts': { reads: ['ticket'], run: ({ session }) => counts(session.workspace()) },

  'tickets.page': {
    reads: ['ticket', 'message', 'tag', 'member', 'outbox', 'drafts', 'tickets-search'],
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
    reads: ['ticket', 'message', 'tag', 'member', 'tickets-search'],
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
