import { randomInt } from 'node:crypto'
import type { Contact } from '#shared/contacts/contact'
import { createContact } from '#shared/contacts/rule-steps'
import { newRowId } from '#shared/sync/ids'
import { hashToken } from '../accounts/tokens'
import type { CompanyDatabase } from '../database/company-scope'
import { prepared, type Slots } from '../database/prepared'
import type { CompanyStore } from '../database/store'
import { applyRule } from '../sync/apply-rule'
import { decodeRow } from '../sync/row-codec'
import { networkOf, requireAllowance, spendAllowance } from './rate-limit'
import { readContact } from './read-contact'

const CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

export function isAnonymousId(text: unknown): text is string {
  return typeof text === 'string' && /^\w{8,64}$/.test(text)
}

export function mintAnonymousId(): string {
  const picks = Array.from({ length: 22 }, () => CHARACTERS.charAt(randomInt(CHARACTERS.length)))
  return `ib_${picks.join('')}`
}

const contactOpenedBy = prepared((db, slot: Slots<{ idHash: string }>) =>
  db
    .selectFrom('anonymousIds')
    .innerJoin('contacts', 'contacts.id', 'anonymousIds.contactId')
    .selectAll('contacts')
    .where('idHash', '=', slot('idHash')),
)

export async function findAnonymous(db: CompanyDatabase, anonymousId: string) {
  const [row] = await contactOpenedBy(db, { idHash: hashToken(anonymousId) })
  return row && decodeRow('contact', row)
}

/** The contact that the id opens. An id that opens none gets a new, empty one. */
export async function anonymousContact(
  company: CompanyStore,
  anonymousId: string,
  address: string,
): Promise<Contact> {
  const known = await findAnonymous(company.db, anonymousId)
  if (known) return known
  const limit = company.settings.customers.limits.newContacts
  const use = { limit, subject: networkOf(address), now: company.clock() }
  await requireAllowance(company.db, use).catch(async (error: unknown) => {
    // The last of the allowance may have just gone on this very id.
    if (!(await findAnonymous(company.db, anonymousId))) throw error
  })
  const contactId = newRowId()
  return company.write({ type: 'contact', id: contactId, name: null }, async (transaction) => {
    const { db, now } = transaction
    // Another first request may have had the lock before us.
    const rival = await findAnonymous(db, anonymousId)
    if (rival) return rival
    await spendAllowance(db, use)
    await applyRule(transaction, (rule) => createContact(rule, contactId, { lastSeenAt: now }))
    await db
      .insertInto('anonymousIds')
      .values({ idHash: hashToken(anonymousId), contactId })
      .execute()
    return readContact(db, contactId)
  })
}
