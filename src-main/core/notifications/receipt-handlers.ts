import type { receiptCommands } from '#shared/notifications/receipt-bridge'
import type { CommandHandlers } from '../handlers'

export const receiptCommandHandlers: CommandHandlers<typeof receiptCommands> = {}
