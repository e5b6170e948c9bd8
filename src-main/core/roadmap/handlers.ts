import type { boardQueries } from '#shared/roadmap/board-bridge'
import type { QueryHandlers } from '../handlers'
import { summarize } from '../tickets/summaries'
import { boardOf } from './board'

export const boardQueryHandlers: QueryHandlers<typeof boardQueries> = {
  'roadmap.lane': {
    reads: ['ticket', 'outbox'],
    run({ session }, { lane, visibility, offset, limit }) {
      const workspace = session.workspace()
      const board = boardOf(workspace.cache.db, visibility)
      const cards = summarize(workspace, board.slice(lane, offset, limit))
      return { total: board.size(lane), offset, cards }
    },
  },

  'roadmap.place': {
    reads: ['ticket'],
    run: ({ session }, { id, visibility }) =>
      boardOf(session.workspace().cache.db, visibility).placeOf(id),
  },

  'roadmap.counts': {
    reads: ['ticket'],
    run({ session }) {
      const { db } = session.workspace().cache
      return { cards: boardOf(db).size(), pending: boardOf(db, 'pending').size() }
    },
  },
}
