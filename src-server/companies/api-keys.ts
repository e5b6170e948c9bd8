import { randomUUID } from 'node:crypto'
import type { Permission } from '#shared/companies/permissions'
import { SYSTEM } from '#shared/events/domain-event'
import { newToken } from '../accounts/tokens'
import type { CompanyStore } from '../database/store'

/** Stored with each key, so that a permission added later never widens an old one. */
const GRANTS: readonly Permission[] = [
  'company.view',
  'tickets.view',
  'tickets.create',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'contacts.edit',
  'segments.edit',
  'broadcasts.view',
  'broadcasts.compose',
  'broadcasts.send',
  'notices.send',
  'statistics.view',
]

/** Returns the key itself, which is not stored and cannot be shown again. */
export function createApiKey(company: CompanyStore, name: string): Promise<string> {
  const { token, tokenHash } = newToken('apiKey')
  return company.write(SYSTEM, async ({ db, now, emit }) => {
    const id = randomUUID()
    await db
      .insertInto('apiKeys')
      .values({ id, name, tokenHash, grants: JSON.stringify(GRANTS), createdAt: now })
      .execute()
    emit({ type: 'apiKey.created', keyId: id, name })
    return token
  })
}
