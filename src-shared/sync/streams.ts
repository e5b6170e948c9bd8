import type { Permission } from '../companies/permissions'

/** In the order in which a pull serves them, so that a million contacts never delay a reply. */
export const streams = ['settings', 'tickets', 'contacts'] as const

export type Stream = (typeof streams)[number]

export const streamPermissions: Readonly<Record<Stream, Permission>> = {
  settings: 'company.view',
  tickets: 'tickets.view',
  contacts: 'contacts.view',
}
