import { randomUUID } from 'node:crypto'
import { grantablePermissions } from '#shared/companies/permissions'
import type { Role } from '#shared/companies/role'
import { refusal } from '#shared/problems/problem'
import { requireHeld } from '#shared/team/authority'
import type { Administration } from './administer'
import { readInvitations } from './invitations/invitation'
import { requireNotOutranked } from './rights'
import { refusePlatform, requireRole } from './roster'

type RoleFields = Pick<Role, 'name' | 'permissions'>

const inCatalogOrder = (chosen: readonly string[]) =>
  grantablePermissions.filter((name) => chosen.includes(name))

function holdersOf({ members }: Administration, role: Role) {
  return members.filter(({ roleIds }) => roleIds.includes(role.id))
}

async function saveRole({ transaction, roles, held }: Administration, role: Role): Promise<void> {
  requireHeld(held, role.permissions)
  const isTaken = roles.some(
    ({ id, name }) => id !== role.id && name.toLowerCase() === role.name.toLowerCase(),
  )
  if (isTaken) throw refusal('name-taken', { field: 'name' })
  await transaction.feed.put('role', [role])
}

export async function createRole(admin: Administration, { name, permissions }: RoleFields) {
  refusePlatform(admin)
  const role = {
    id: randomUUID(),
    name,
    permissions: inCatalogOrder(permissions),
    position: (admin.roles.at(-1)?.position ?? 0) + 1,
    createdAt: admin.transaction.now,
  }
  await saveRole(admin, role)
  admin.transaction.emit({ type: 'role.created', role })
  return role
}

export async function updateRole(
  admin: Administration,
  { id, name, permissions }: Partial<RoleFields> & Pick<Role, 'id'>,
): Promise<void> {
  const before = requireRole(admin, id)
  requireHeld(admin.held, before.permissions)
  const after: Role = {
    ...before,
    name: name ?? before.name,
    permissions: inCatalogOrder(permissions ?? before.permissions),
  }
  if (before.permissions.some((permission) => !after.permissions.includes(permission))) {
    for (const member of holdersOf(admin, before)) {
      if (member.id !== admin.company.ownerId) requireNotOutranked(admin, member)
    }
  }
  await saveRole(admin, after)
  admin.transaction.emit({ type: 'role.changed', before, after })
}

export async function deleteRole(admin: Administration, { id }: Pick<Role, 'id'>): Promise<void> {
  const { db, feed, now, emit } = admin.transaction
  const role = requireRole(admin, id)
  requireHeld(admin.held, role.permissions)
  const isOffered = (await readInvitations(db)).some(
    ({ roleIds, expiresAt }) => expiresAt > now && roleIds.includes(id),
  )
  if (isOffered || holdersOf(admin, role).length > 0) throw refusal('role-in-use')
  await feed.remove('role', id)
  emit({ type: 'role.deleted', role })
}
