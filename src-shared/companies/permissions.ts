import type { Company, Member } from './company'

export const permissions = [
  'company.view',
  'tickets.view',
  'tickets.create',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'contacts.edit',
  'contacts.delete',
  'segments.edit',
  'settings.tags',
] as const

export type Permission = (typeof permissions)[number]

/** The one decision about what a member may do. Every member may see the company itself. */
export function permissionsOf(member: Member, company: Company): readonly Permission[] {
  if (company.ownerId === member.id) return permissions
  return permissions.filter((name) => name === 'company.view' || member.grants.includes(name))
}
