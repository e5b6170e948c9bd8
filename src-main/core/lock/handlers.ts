import type { lockCommands, lockQueries } from '#shared/lock/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const lockQueryHandlers: QueryHandlers<typeof lockQueries> = {}

export const lockCommandHandlers: CommandHandlers<typeof lockCommands> = {}
