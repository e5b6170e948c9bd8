import type { savedViewQueries } from '#shared/saved-views/bridge'
import { isShared } from '#shared/saved-views/saved-view'
import { textQueryOf } from '#shared/search/operators'
import type { QueryHandlers } from '../handlers'
import { filterCondition } from './condition'
import { countTickets } from './ticket-list'

export const savedViewQueryHandlers: QueryHandlers<typeof savedViewQueries> = {
  'views.list': {
    reads: ['savedView'],
    run: ({ session }) =>
      session
        .workspace()
        .cache.rows.select('savedView')
        .sort((a, b) => Number(isShared(b)) - Number(isShared(a)) || a.name.localeCompare(b.name)),
  },

  'views.counts': {
    reads: ['savedView', 'ticket', 'tag', 'member'],
    run({ session }) {
      const workspace = session.workspace()
      const { db, rows } = workspace.cache
      const counts = rows
        .select('savedView')
        .filter(({ filter }) => !textQueryOf(filter.search))
        .map(
          ({ id, filter }) => [id, countTickets(db, filterCondition(workspace, filter))] as const,
        )
      return Object.fromEntries(counts)
    },
  },
}
