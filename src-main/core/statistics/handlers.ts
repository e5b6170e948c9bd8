import type { statisticsQueries, statisticsCommands } from '#shared/statistics/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const statisticsQueryHandlers: QueryHandlers<typeof statisticsQueries> = {}
export const statisticsCommandHandlers: CommandHandlers<typeof statisticsCommands> = {}
