import type { Member } from '../companies/company'
import type { GrantablePermission } from '../companies/permissions'

/** What holds for one member and one permission, whatever the roles say. */
export const exceptions = ['none', 'grant', 'revocation'] as const
export type Exception = (typeof exceptions)[number]

export function exceptionOf(member: Member, permission: GrantablePermission): Exception {
  if (member.revocations.includes(permission)) return 'revocation'
  return member.grants.includes(permission) ? 'grant' : 'none'
}

export function withException(
  member: Member,
  permission: GrantablePermission,
  exception: Exception,
): Member {
  const listed = (list: readonly string[], kind: Exception) => [
    ...list.filter((name) => name !== permission),
    ...(exception === kind ? [permission] : []),
  ]
  return {
    ...member,
    grants: listed(member.grants, 'grant'),
    revocations: listed(member.revocations, 'revocation'),
  }
}
