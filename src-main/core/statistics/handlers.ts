import type { statisticsCommands, statisticsQueries } from '#shared/statistics/bridge'
import { recipientPageSchema } from '#shared/statistics/recipients'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { broadcastReportOf } from './broadcasts'
import { overviewOf } from './overview'
import { supportReportOf } from './support'

export const statisticsQueryHandlers: QueryHandlers<typeof statisticsQueries> = {
  'statistics.overview': {
    reads: ['dailyStatistics', 'broadcastStatistics', 'company', 'ticket'],
    run: ({ session }, range) => overviewOf(session.workspace(), range),
  },
  'statistics.broadcasts': {
    reads: ['broadcastStatistics', 'broadcast', 'company'],
    run: ({ session }, { range, selectedId }) =>
      broadcastReportOf(session.workspace(), range, selectedId),
  },
  'statistics.support': {
    reads: ['dailyStatistics'],
    run: ({ session }, range) => supportReportOf(session.workspace(), range),
  },
}

export const statisticsCommandHandlers: CommandHandlers<typeof statisticsCommands> = {
  'statistics.recipients': ({ session }, { broadcastId, ...params }) =>
    session
      .workspace()
      .askServer(recipientPageSchema, `broadcasts/${broadcastId}/recipients`, params),
}
