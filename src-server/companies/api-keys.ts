import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { isoTime } from '#shared/api/fields'
import { keyPermissions, type ListedApiKey } from '#shared/companies/endpoints'
import type { GrantablePermission } from '#shared/companies/permissions'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { newToken } from '../accounts/tokens'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'

/** Returns the key itself, which is not stored and cannot be shown again. */
export async function issueApiKey(
  { db, companyId, now, emit }: CompanyTransaction,
  name: string,
  permissions: readonly GrantablePermission[],
): Promise<{ id: string; key: string }> {
  const { token, tokenHash } = newToken('apiKey')
  const id = randomUUID()
  // The platform's keys are for payment gateways, which must not read who its operators are.
  const basics = companyId === PLATFORM.id ? [] : ['company.view']
  // Stored with each key, so that a permission added later never widens an old one.
  const grants = JSON.stringify([...basics, ...new Set(permissions)])
  await db.insertInto('apiKeys').values({ id, name, tokenHash, grants, createdAt: now }).execute()
  emit({ type: 'apiKey.created', keyId: id, name })
  return { id, key: token }
}

/** For the command line: a key with all that a key can hold. */
export async function createApiKey(company: CompanyStore, name: string): Promise<string> {
  const issued = await company.write(SYSTEM, (transaction) =>
    issueApiKey(transaction, name, keyPermissions),
  )
  return issued.key
}

export async function listApiKeys({ db }: CompanyStore): Promise<ListedApiKey[]> {
  const keys = await db
    .selectFrom('apiKeys')
    .selectAll()
    .where('tokenHash', 'is not', null)
    .orderBy('createdAt')
    .execute()
  return keys.map(({ id, name, grants, createdAt }) => ({
    id,
    name,
    permissions: z.array(z.string()).parse(JSON.parse(grants)),
    created_at: isoTime(createdAt),
  }))
}

export async function revokeApiKey({ db, emit }: CompanyTransaction, id: string): Promise<void> {
  const key = await db
    .updateTable('apiKeys')
    .set({ tokenHash: null })
    .where('id', '=', id)
    .where('tokenHash', 'is not', null)
    .returning('name')
    .executeTakeFirst()
  if (!key) throw refusal('api-key-not-found')
  emit({ type: 'apiKey.revoked', keyId: id, name: key.name })
}
