import type { Company, Member } from './company'
import { basicPermissions, permissions, type Permission } from './permissions'
import type { Role } from './role'

/** All that the decision looks at. */
export interface Seat {
  readonly isOperator: boolean
  readonly company: Pick<Company, 'ownerId'>
  /** An operator need not be one. */
  readonly member: Pick<Member, 'id' | 'roleIds' | 'grants' | 'revocations'> | undefined
  /** The company's roles. */
  readonly roles: readonly Role[]
}

export type Decision =
  | { readonly allowed: true; readonly by: 'operator' | 'owner' | 'membership' | 'grant' }
  | { readonly allowed: true; readonly by: 'role'; readonly roles: readonly Role[] }
  | { readonly allowed: false; readonly by: 'revocation' | 'nothing' }

/** The one decision about what someone may do in a company. The first match wins. */
export function decide(seat: Seat, permission: Permission): Decision {
  const { isOperator, company, member } = seat
  if (isOperator) return { allowed: true, by: 'operator' }
  if (!member) return { allowed: false, by: 'nothing' }
  if (member.id === company.ownerId) return { allowed: true, by: 'owner' }
  if (basicPermissions.some((name) => name === permission)) {
    return { allowed: true, by: 'membership' }
  }
  if (member.revocations.includes(permission)) return { allowed: false, by: 'revocation' }
  if (member.grants.includes(permission)) return { allowed: true, by: 'grant' }
  const roles = seat.roles.filter(
    (role) => member.roleIds.includes(role.id) && role.permissions.includes(permission),
  )
  return roles.length > 0 ? { allowed: true, by: 'role', roles } : { allowed: false, by: 'nothing' }
}

export function permissionsOf(seat: Seat): readonly Permission[] {
  return permissions.filter((permission) => decide(seat, permission).allowed)
}
