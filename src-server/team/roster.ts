import { stateOf } from '#shared/accounts/block'
import type { Company, Member } from '#shared/companies/company'
import { permissionsOf } from '#shared/companies/decide'
import type { Permission } from '#shared/companies/permissions'
import type { Role } from '#shared/companies/role'
import { refusal } from '#shared/problems/problem'
import type { KnownUser } from '../accounts/users'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow } from '../sync/row-codec'

/** All that decides who may do what in one company. */
export interface Roster {
  readonly company: Company
  readonly members: readonly Member[]
  readonly roles: readonly Role[]
}

export async function readRoster(db: CompanyDatabase): Promise<Roster> {
  const company = await db.selectFrom('companies').selectAll().executeTakeFirst()
  // It was deleted while the request waited for its lock.
  if (!company) throw refusal('no-membership')
  const members = await db.selectFrom('members').selectAll().orderBy('createdAt').execute()
  const roles = await db.selectFrom('roles').selectAll().orderBy('position').execute()
  return {
    company: decodeRow('company', company),
    members: members.map((row) => decodeRow('member', row)),
    roles: roles.map((row) => decodeRow('role', row)),
  }
}

export function heldBy(roster: Roster, user: KnownUser | undefined): readonly Permission[] {
  if (!user || stateOf(user) !== 'active') return []
  const member = roster.members.find(({ id }) => id === user.id)
  return permissionsOf({ ...roster, member, isOperator: user.isOperator })
}

export function requireMember({ members }: Roster, id: string): Member {
  const member = members.find((candidate) => candidate.id === id)
  if (!member) throw refusal('member-not-found')
  return member
}

export function requireRole({ roles }: Roster, id: string): Role {
  const role = roles.find((candidate) => candidate.id === id)
  if (!role) throw refusal('role-not-found')
  return role
}

export function refusePlatform({ company }: Roster): void {
  if (company.kind === 'platform') throw refusal('not-for-platform')
}
