import { isDeepStrictEqual } from 'node:util'
import { stateOf } from '#shared/accounts/block'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { findUserById, type KnownUser, type User } from '../accounts/users'
import type { ServerTransaction } from '../database/store'
import { findRows } from '../sync/row-codec'
import { companiesOf } from './read-users'

export type UserChange =
  | { readonly type: 'user.blocked'; readonly reason: string }
  | { readonly type: 'user.unblocked' | 'user.deleted' | 'user.restored' }

/** A block and a deletion are independent, so a user who was blocked is restored as blocked. */
function fieldsAfter(user: User, change: UserChange, now: number): Partial<User> {
  switch (change.type) {
    case 'user.blocked':
      return { blockedAt: user.blockedAt ?? now, blockReason: change.reason }
    case 'user.unblocked':
      return { blockedAt: null, blockReason: null }
    case 'user.deleted':
      return { deletedAt: user.deletedAt ?? now }
    case 'user.restored':
      return { deletedAt: null }
  }
}

/** Deleting an owner would shut out their colleagues for good, so it is never a side effect. */
async function requireAllowed(server: ServerTransaction, user: KnownUser, { type }: UserChange) {
  if (type !== 'user.blocked' && type !== 'user.deleted') return
  if (user.isOperator) throw refusal('operator-protected')
  if (type !== 'user.deleted') return
  const companies = await companiesOf(server.acrossCompanies, user.id)
  const owned = companies.find(({ ownerId }) => ownerId === user.id)
  if (owned) throw refusal('user-owns-company', { params: { company: owned.name } })
}

/** A repeat does nothing. */
export function changeUser(
  server: ServerTransaction,
  actor: Actor,
  userId: string,
  change: UserChange,
): Promise<void> {
  return server.inCompany(PLATFORM.id, actor, async ({ db, feed, now, emit }) => {
    const user = await findUserById(server.acrossCompanies, userId)
    if (!user) throw refusal('user-not-found')
    await requireAllowed(server, user, change)
    const fields = fieldsAfter(user, change, now)
    const changed = { ...user, ...fields }
    if (isDeepStrictEqual(changed, user)) return
    await server.acrossCompanies.updateTable('users').set(fields).where('id', '=', userId).execute()
    // A synced write here wakes every console, which then asks where its user stands.
    await feed.put('contact', await findRows(db, 'contact', 'id', [userId]))
    const states = { before: stateOf(user), after: stateOf(changed) }
    emit({ type: change.type, userId, ...states, reason: changed.blockReason })
  })
}
