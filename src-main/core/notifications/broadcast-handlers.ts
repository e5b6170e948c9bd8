import type { broadcastQueries } from '#shared/notifications/broadcast-bridge'
import type { QueryHandlers } from '../handlers'

export const broadcastQueryHandlers: QueryHandlers<typeof broadcastQueries> = {}
