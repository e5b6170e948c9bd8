import type { Status } from '#shared/tickets/ticket'

export const statusTones = {
  'wait-moderator': 'accent',
  'wait-customer': 'warning',
  resolved: 'plain',
} as const satisfies Record<Status, string>
