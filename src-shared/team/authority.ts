import type { Member } from '../companies/company'
import { permissionsOf, type Seat } from '../companies/decide'
import { grantablePermissions, type Permission } from '../companies/permissions'
import type { Role } from '../companies/role'
import { refusal } from '../problems/problem'

/** A name that this version does not know gives nobody anything, so it is not missed. */
export function lackingOf(held: readonly Permission[], wanted: readonly string[]): Permission[] {
  return grantablePermissions.filter((name) => wanted.includes(name) && !held.includes(name))
}

/** Nobody hands out a permission that they lack. */
export function requireHeld(held: readonly Permission[], wanted: readonly string[]): void {
  const [permission] = lackingOf(held, wanted)
  if (permission) throw refusal('permission-lacking', { params: { permission } })
}

/** Whether the member may do something in this company that is not among `held`. */
export function outranks(
  member: Member,
  held: readonly Permission[],
  { company, roles }: Pick<Seat, 'company' | 'roles'>,
): boolean {
  return lackingOf(held, permissionsOf({ isOperator: false, company, member, roles })).length > 0
}

/** The role with the most permissions, and of several such the first. */
export function broadestRole(roles: readonly Role[]): Role | undefined {
  return roles.toSorted(
    (a, b) => b.permissions.length - a.permissions.length || a.position - b.position,
  )[0]
}
