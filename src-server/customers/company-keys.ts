import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { KEY_LIMIT } from '#shared/widget/public-key'
import { findCompany } from '../companies/find-company'
import type { CompanyDatabase } from '../database/company-scope'
import { prepared } from '../database/prepared'
import type { CompanyStore, Store } from '../database/store'
import { findRow } from '../sync/row-codec'
import { fingerprintOf } from './public-key'

const publicKeys = prepared((db) =>
  db.selectFrom('publicKeys').select(['id', 'pem', 'createdAt']).orderBy('createdAt').orderBy('id'),
)

export const listPublicKeys = (db: CompanyDatabase) => publicKeys(db, {})

/** Gives the key's id. Adding a key that is there already changes nothing. */
export function addPublicKey(company: CompanyStore, actor: Actor, pem: string): Promise<string> {
  const id = fingerprintOf(pem)
  return company.write(actor, async ({ db, feed, now, emit }) => {
    const keys = await listPublicKeys(db)
    if (keys.some((key) => key.id === id)) return id
    if (keys.length >= KEY_LIMIT) {
      throw refusal('too-many-public-keys', { params: { limit: KEY_LIMIT } })
    }
    await feed.put('publicKey', [{ id, pem, createdAt: now }])
    emit({ type: 'publicKey.added', keyId: id })
    return id
  })
}

export function removePublicKey(company: CompanyStore, actor: Actor, id: string): Promise<void> {
  return company.write(actor, async ({ db, feed, emit }) => {
    if (!(await findRow(db, 'publicKey', id)))
      throw refusal('public-key-not-found', { params: { id } })
    await feed.remove('publicKey', id)
    emit({ type: 'publicKey.removed', keyId: id })
  })
}

/** The company's own keys and, for the default company alone, those of the environment. */
export async function trustedKeys(
  store: Store,
  companyId: string,
  isKnownDefault = false,
): Promise<string[]> {
  const own = (await listPublicKeys(store.company(companyId).db)).map(({ pem }) => pem)
  const { defaultKeys } = store.settings.customers
  if (defaultKeys.length === 0) return own
  const inherits = isKnownDefault || (await findCompany(store))?.id === companyId
  return inherits ? [...own, ...defaultKeys] : own
}
