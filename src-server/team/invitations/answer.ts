import { stateOf } from '#shared/accounts/block'
import { newMember, type Company } from '#shared/companies/company'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM, type Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { actorOf, createUser, findUser, type User } from '../../accounts/users'
import { lockPlatform } from '../../companies/platform'
import type { ServerTransaction, Store } from '../../database/store'
import { findRow } from '../../sync/row-codec'
import { doubtAddress, proveAddress } from './address-proof'
import { closeInvitation } from './invitation'
import { openInvitation, type Claim, type OpenInvitation } from './open'

/** Every change to a team takes the platform's lock, so what is read after it stays true. */
function answer(
  store: Store,
  claim: Claim,
  work: (server: ServerTransaction, open: OpenInvitation) => Promise<void>,
): Promise<Company> {
  return store.transaction(async (server) => {
    await lockPlatform(server)
    const open = await openInvitation(server, claim, server.now)
    await work(server, open)
    return open.company
  })
}

async function join(server: ServerTransaction, open: OpenInvitation, user: User): Promise<void> {
  const { invitation, company, roles } = open
  const { id: userId, name, email } = user
  const state = stateOf(user)
  if (state !== 'active') throw refusal(`user-${state}`)
  if ((invitation.email ?? email) !== email) throw refusal('invitation-for-other')
  await server.inCompany(company.id, actorOf(user), async (transaction) => {
    const { db, feed, now, emit } = transaction
    if (await findRow(db, 'member', userId)) throw refusal('already-member')
    const roleIds = roles.map(({ id }) => id)
    await feed.put('member', [newMember(user, now, roleIds)])
    await feed.remove('formerMember', userId)
    const closed = await closeInvitation(transaction, invitation)
    // One to their address, left open, would let them back in after a removal.
    await db.deleteFrom('invitations').where('email', '=', email).execute()
    emit({ type: 'invitation.accepted', ...closed, userId, name })
  })
}

export function accept(store: Store, claim: Claim, user: User): Promise<Company> {
  return answer(store, claim, async (server, open) => {
    await join(server, open, user)
    if (!open.provesAddress) return
    await server.inCompany(PLATFORM.id, SYSTEM, (platform) => proveAddress(platform, user.id))
  })
}

/** Never touches an account that exists. */
export function acceptAsNewcomer(
  store: Store,
  claim: Claim,
  fields: Pick<User, 'name' | 'email' | 'passwordHash'>,
): Promise<Company> {
  return answer(store, claim, async (server, open) => {
    if (await findUser(server.acrossCompanies, fields.email)) throw refusal('email-registered')
    const user = await createUser(server, fields)
    await join(server, open, user)
    if (!open.provesAddress) await doubtAddress(server, user, open.company.name)
  })
}

export async function decline(store: Store, claim: Claim, actor: Actor): Promise<void> {
  await answer(store, claim, (server, { company, invitation }) =>
    server.inCompany(company.id, actor, async (transaction) => {
      const closed = await closeInvitation(transaction, invitation)
      transaction.emit({ type: 'invitation.declined', ...closed })
    }),
  )
}
