import type { Contact } from '#shared/contacts/contact'
import { matchIdentity } from '#shared/contacts/match-contact'
import { mergeContacts } from '#shared/contacts/merge'
import { createContact, requireContact, updateContact } from '#shared/contacts/rule-steps'
import type { Actor } from '#shared/events/domain-event'
import { admitValue } from '#shared/segments/mutations'
import { newRowId } from '#shared/sync/ids'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { applyRule } from '../sync/apply-rule'
import { findRows } from '../sync/row-codec'
import { findAnonymous } from './anonymous'
import { changesTo, planClaims, type ClaimsPlan } from './claims-plan'
import type { HostToken } from './host-token'
import { readContact } from './read-contact'

/** Who the two credentials name, and what is to be written. It only reads. */
async function survey(db: CompanyDatabase, token: HostToken, anonymousId: string | null) {
  const [known] = await findRows(db, 'contact', 'externalId', [token.externalId])
  return {
    known,
    plan: await planClaims(db, token, known),
    anonymous: anonymousId === null ? undefined : await findAnonymous(db, anonymousId),
  }
}

/** Gives the id of the contact that the token names, which is `newId` if there was none. */
async function applyClaims(
  transaction: CompanyTransaction,
  { externalId }: HostToken,
  plan: ClaimsPlan,
  newId: string,
): Promise<string> {
  const contactId = await applyRule(transaction, (context) => {
    const { segments = [], email } = plan.changes
    for (const link of segments) admitValue(context, link)
    const known = matchIdentity(context, externalId, email)
    if (known) updateContact(context, known, { ...changesTo(known, plan), externalId })
    else createContact(context, newId, { ...plan.changes, externalId, lastSeenAt: context.now })
    return known?.id ?? newId
  })
  await transaction.db
    .insertInto('contactClaims')
    .values({ contactId, ...plan.record })
    .onConflict((conflict) => conflict.column('contactId').doUpdateSet(plan.record))
    .execute()
  return contactId
}

function absorb(transaction: CompanyTransaction, token: HostToken, id: string, other: Contact) {
  // Links that the token has just set exactly are not to gain the other's.
  const segments = token.claims.segments ? [] : other.segments
  return applyRule(transaction, (context) => {
    const survivor = requireContact(context.rows, id)
    // The token's address may have led to that very contact.
    if (requireContact(context.rows, other.id).id === survivor.id) return
    mergeContacts(context, survivor, { ...other, segments })
  })
}

/** The token's contact, brought up to date. The anonymous id's contact merges into it. */
export async function identifiedContact(
  company: CompanyStore,
  token: HostToken,
  anonymousId: string | null,
): Promise<Contact> {
  const { known, plan, anonymous } = await survey(company.db, token, anonymousId)
  if (known && !plan && !anonymous) return known
  const newId = newRowId()
  const actor: Actor = { type: 'contact', id: known?.id ?? newId, name: null }
  return company.write(actor, async (transaction) => {
    // Again, since another request may have done the work while we waited for the lock.
    const due = await survey(transaction.db, token, anonymousId)
    let id = due.known?.id ?? newId
    if (due.plan) id = await applyClaims(transaction, token, due.plan, newId)
    if (due.anonymous) await absorb(transaction, token, id, due.anonymous)
    return readContact(transaction.db, id)
  })
}
