import type { Member } from '#shared/companies/company'
import type { GrantablePermission } from '#shared/companies/permissions'
import { refusal } from '#shared/problems/problem'
import { outranks, requireHeld } from '#shared/team/authority'
import { exceptionOf, withException, type Exception } from '#shared/team/exception'
import type { Administration } from './administer'
import { refusePlatform, requireMember, requireRole } from './roster'

/** Nobody removes or strips a member who may do something that they may not. */
export function requireNotOutranked(admin: Administration, member: Member): void {
  if (outranks(member, admin.held, admin)) {
    throw refusal('member-outranks', { params: { name: member.name } })
  }
}

function memberToChange(admin: Administration, id: string): Member {
  refusePlatform(admin)
  const { company, user } = admin
  const member = requireMember(admin, id)
  if (id === company.ownerId && id !== user.id && !user.isOperator) throw refusal('owner-only')
  requireNotOutranked(admin, member)
  return member
}

export async function setRole(
  admin: Administration,
  change: { id: string; roleId: string; isGiven: boolean },
): Promise<void> {
  const { id, roleId, isGiven } = change
  const member = memberToChange(admin, id)
  const role = requireRole(admin, roleId)
  if (isGiven) requireHeld(admin.held, role.permissions)
  if (member.roleIds.includes(roleId) === isGiven) return
  const others = member.roleIds.filter((other) => other !== roleId)
  const { feed, emit } = admin.transaction
  await feed.put('member', [{ ...member, roleIds: isGiven ? [...others, roleId] : others }])
  const type = isGiven ? 'member.roleGiven' : 'member.roleTaken'
  emit({ type, userId: id, name: member.name, roleId, roleName: role.name })
}

export async function setException(
  admin: Administration,
  change: { id: string; permission: GrantablePermission; exception: Exception },
): Promise<void> {
  const { id, permission, exception: after } = change
  const member = memberToChange(admin, id)
  // Lifting a revocation hands the permission out as surely as a grant does.
  requireHeld(admin.held, [permission])
  const before = exceptionOf(member, permission)
  if (before === after) return
  const { feed, emit } = admin.transaction
  await feed.put('member', [withException(member, permission, after)])
  emit({
    type: 'member.exceptionChanged',
    userId: id,
    name: member.name,
    permission,
    before,
    after,
  })
}
