import type { Company, Member } from './company'

export const permissions = [
  'company.view',
  'inbox.read',
  'tickets.view',
  'tickets.create',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'contacts.edit',
  'contacts.delete',
  'segments.edit',
  'broadcasts.view',
  'broadcasts.compose',
  'broadcasts.send',
  'notices.send',
  'statistics.view',
  'roadmap.edit',
  'settings.tags',
  'settings.company',
  'settings.widget',
] as const

export type Permission = (typeof permissions)[number]

/** These come with being a member. */
export const basicPermissions: readonly Permission[] = ['company.view', 'inbox.read']

/** The one decision about what a member may do. */
export function permissionsOf(member: Member, company: Company): readonly Permission[] {
  if (company.ownerId === member.id) return permissions
  return permissions.filter(
    (name) => basicPermissions.includes(name) || member.grants.includes(name),
  )
}
