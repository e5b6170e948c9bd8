import { z } from 'zod'
import { permissions, permissionsOf, type Permission } from '#shared/companies/permissions'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { companiesOfUser } from '../companies/find-company'
import type { CompanyStore, Store } from '../database/store'
import { findRow } from '../sync/row-codec'
import { requireSession } from './sessions'
import { hashToken, tokenPrefixes } from './tokens'

/** Who is asking, what they may do, and the one company that they can reach. */
export interface Caller {
  readonly actor: Actor
  readonly permissions: readonly Permission[]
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
    permissions: permissions.filter((name) => grants.includes(name)),
    company: store.company(key.companyId),
  }
}

async function memberCaller(store: Store, token: string, companyId?: string): Promise<Caller> {
  const { userId } = await requireSession(store, token)
  const id = companyId ?? (await companiesOfUser(store, userId))[0]?.id
  if (id === undefined) throw refusal('no-membership')
  const company = store.company(id)
  const member = await findRow(company.db, 'member', userId)
  const details = await findRow(company.db, 'company', id)
  if (!member || !details) throw refusal('no-membership')
  return {
    actor: { type: 'member', id: member.id, name: member.name },
    permissions: permissionsOf(member, details),
    company,
  }
}

/** An API key belongs to one company. A user names one of theirs, or gets their first. */
export function identifyCaller(store: Store, token: string, companyId?: string): Promise<Caller> {
  return token.startsWith(tokenPrefixes.apiKey)
    ? keyCaller(store, token)
    : memberCaller(store, token, companyId)
}
