import type { Permission } from '../companies/permissions'

/** In the order in which a pull serves them, so that a million contacts never delay a reply. */
export const streams = [
  'settings',
  'inbox',
  'tickets',
  'notifications',
  'statistics',
  'wording',
  'contacts',
  'activity',
] as const

export type Stream = (typeof streams)[number]

const streamPermissions: Readonly<Record<Stream, Permission>> = {
  settings: 'company.view',
  inbox: 'inbox.read',
  tickets: 'tickets.view',
  notifications: 'broadcasts.view',
  statistics: 'statistics.view',
  wording: 'settings.wording',
  contacts: 'contacts.view',
  activity: 'activity.view',
}

/** Whoever has one of these, and not the stream's own permission, gets a part of each row. */
const reducedFor: Partial<Record<Stream, readonly Permission[]>> = {
  contacts: ['broadcasts.compose', 'broadcasts.send'],
}

export const streamViews = ['whole', 'reduced'] as const
export type StreamView = (typeof streamViews)[number]

/** How much of a stream someone gets, if any. */
export function viewOf(stream: Stream, can: (name: Permission) => boolean): StreamView | undefined {
  if (can(streamPermissions[stream])) return 'whole'
  return reducedFor[stream]?.some(can) ? 'reduced' : undefined
}
