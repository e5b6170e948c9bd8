import type { Permission } from './permissions'

/** The built-in company whose members are the operators, and whose contacts are all users. */
export const PLATFORM = {
  id: '00000000-0000-4000-8000-000000000000',
  name: 'Deskhand',
  slug: 'platform',
} as const

/** Every user has their own part of the platform company, also a user who is blocked. */
export const platformUserPermissions: readonly Permission[] = ['inbox.read']
