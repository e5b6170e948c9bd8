import type { Permission } from '../companies/permissions'

/** In the order in which a pull serves them, so that a million contacts never delay a reply. */
export const streams = [
  'settings',
  'inbox',
  'tickets',
  'notifications',
  'statistics',
  'contacts',
] as const

export type Stream = (typeof streams)[number]

export const streamPermissions: Readonly<Record<Stream, Permission>> = {
  settings: 'company.view',
  inbox: 'inbox.read',
  tickets: 'tickets.view',
  notifications: 'broadcasts.view',
  statistics: 'statistics.view',
  contacts: 'contacts.view',
}
