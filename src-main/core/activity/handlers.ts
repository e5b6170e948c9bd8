import type { activityCommands, activityQueries } from '#shared/activity/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const activityQueryHandlers: QueryHandlers<typeof activityQueries> = {}

export const activityCommandHandlers: CommandHandlers<typeof activityCommands> = {}
