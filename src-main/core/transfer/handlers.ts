import type { transferCommands, transferQueries } from '#shared/transfer/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const transferQueryHandlers: QueryHandlers<typeof transferQueries> = {}

export const transferCommandHandlers: CommandHandlers<typeof transferCommands> = {}
