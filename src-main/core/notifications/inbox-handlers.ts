import type { inboxQueries, inboxCommands } from '#shared/notifications/inbox-bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const inboxQueryHandlers: QueryHandlers<typeof inboxQueries> = {}
export const inboxCommandHandlers: CommandHandlers<typeof inboxCommands> = {}
