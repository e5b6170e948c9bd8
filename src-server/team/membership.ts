import { stateOf } from '#shared/accounts/block'
import { refusal } from '#shared/problems/problem'
import { broadestRole } from '#shared/team/authority'
import { findUserById } from '../accounts/users'
import type { Administration } from './administer'
import { requireNotOutranked } from './rights'
import { refusePlatform, requireMember } from './roster'

/** Operators are equals, so the platform's owner is merely the one who has been there longest. */
async function releaseOwner({ company, members, transaction }: Administration): Promise<void> {
  if (company.kind !== 'platform') throw refusal('owner-stays')
  const next = members.find(({ id }) => id !== company.ownerId)
  if (!next) throw refusal('last-operator')
  await transaction.feed.put('company', [{ ...company, ownerId: next.id }])
}

/** Removes a member, or lets the caller leave. */
export async function endMembership(admin: Administration, userId: string): Promise<void> {
  const { feed, emit } = admin.transaction
  const member = requireMember(admin, userId)
  if (userId === admin.company.ownerId) await releaseOwner(admin)
  requireNotOutranked(admin, member)
  const { name } = member
  await feed.remove('member', userId)
  await feed.put('formerMember', [{ id: userId, name }])
  emit({ type: userId === admin.user.id ? 'member.left' : 'member.removed', userId, name })
}

export async function handOver(admin: Administration, userId: string): Promise<void> {
  refusePlatform(admin)
  const { company, members, roles, server, transaction } = admin
  const heir = requireMember(admin, userId)
  if (userId === company.ownerId) return
  const account = await findUserById(server.acrossCompanies, userId)
  if (!account) throw refusal('user-not-found')
  const state = stateOf(account)
  // A blocked owner would close the company for everyone.
  if (state !== 'active') throw refusal(`user-${state}`, { field: 'member_id' })

  const former = members.find(({ id }) => id === company.ownerId)
  const role = broadestRole(roles)
  if (former && role) {
    const roleIds = [...new Set([...former.roleIds, role.id])]
    await transaction.feed.put('member', [{ ...former, roleIds, revocations: [] }])
  }
  await transaction.feed.put('company', [{ ...company, ownerId: userId }])
  const formerOwnerId = company.ownerId
  transaction.emit({ type: 'company.handedOver', userId, name: heir.name, formerOwnerId })
}
