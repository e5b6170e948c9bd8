import { z } from 'zod'
import type { Block } from '#shared/accounts/block'
import { negotiate } from '#shared/api/negotiate'
import { permissionsOf } from '#shared/companies/decide'
import { permissions, type Permission } from '#shared/companies/permissions'
import { PLATFORM, platformUserPermissions } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import type { CompanyStore, Store } from '../database/store'
import { findRow, findRows } from '../sync/row-codec'
import { requireSession } from './sessions'
import { companiesOfUser, findBlock } from './standing'
import { hashToken, tokenPrefixes } from './tokens'
import { actorOf, type KnownUser } from './users'

/** Who is asking, what they may do, and the one company that they can reach. */
export interface Caller {
  readonly actor: Actor
  /** Null for an API key. */
  readonly user: KnownUser | null
  readonly permissions: readonly Permission[]
  /** An operator counts as one. */
  readonly isOwner: boolean
  readonly block: Block | null
  readonly company: CompanyStore
}

async function keyCaller(store: Store, token: string): Promise<Caller> {
  const key = await store.acrossCompanies
    .selectFrom('apiKeys')
    .selectAll()
    .where('tokenHash', '=', hashToken(token))
    .executeTakeFirst()
  if (!key) throw refusal('unauthenticated')
  const grants = z.array(z.string()).parse(JSON.parse(key.grants))
  return {
    actor: { type: 'api-key', id: key.id, name: key.name },
    user: null,
    permissions: permissions.filter((name) => grants.includes(name)),
    isOwner: false,
    block: await findBlock(store, null, key.companyId),
    company: store.company(key.companyId),
  }
}

async function userCaller(store: Store, user: KnownUser, companyId: string): Promise<Caller> {
  const { isOperator } = user
  const company = store.company(companyId)
  const who = { actor: actorOf(user), user, company }
  if (companyId === PLATFORM.id && !isOperator) {
    return { ...who, permissions: platformUserPermissions, isOwner: false, block: null }
  }
  const member = await findRow(company.db, 'member', user.id)
  const details = await findRow(company.db, 'company', companyId)
  if (!details || !(member ?? isOperator)) throw refusal('no-membership')
  const roles = await findRows(company.db, 'role', 'id', member?.roleIds ?? [])
  return {
    ...who,
    permissions: permissionsOf({ isOperator, company: details, member, roles }),
    isOwner: isOperator || details.ownerId === user.id,
    block: await findBlock(store, user, companyId),
  }
}

/** An API key belongs to one company. A user names one of theirs, or gets their first. */
export async function identifyCaller(
  store: Store,
  token: string,
  companyId?: string,
): Promise<Caller> {
  if (token.startsWith(tokenPrefixes.apiKey)) return keyCaller(store, token)
  const { user } = await requireSession(store, token)
  return negotiate({
    wishes: [companyId],
    grant: (id) => userCaller(store, user, id),
    async otherwise() {
      const [first] = await companiesOfUser(store, user.id)
      if (!first) throw refusal('no-membership')
      return userCaller(store, user, first.id)
    },
  })
}
