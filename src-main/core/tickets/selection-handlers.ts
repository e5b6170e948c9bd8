import type { selectionQueries } from '#shared/tickets/selection-bridge'
import type { QueryHandlers } from '../handlers'
import { listFor } from './handlers'
import type { TicketList } from './ticket-list'

/** An end that has left the list is ignored. */
function idsBetween(list: TicketList, ends: readonly string[]): string[] {
  const places = ends.flatMap((id) => list.indexOf(id) ?? [])
  const first = Math.min(...places)
  return places.length === 0 ? [] : list.slice(first, Math.max(...places) - first + 1)
}

export const selectionQueryHandlers: QueryHandlers<typeof selectionQueries> = {
  'selection.ids': {
    reads: ['ticket', 'message', 'tag', 'tickets-search'],
    run({ session }, { filter, between }) {
      if (between) return idsBetween(listFor(session.workspace(), filter).list, between)
      const { list } = listFor(session.workspace(), filter, { uncapped: true })
      return list.slice(0, list.total)
    },
  },
  'selection.version': {
    reads: ['sync'],
    run: ({ session }) => session.workspace().cache.cursors.get('tickets')?.completed ?? null,
  },
}
