import type { Company } from '#shared/companies/company'
import type { Contact } from '#shared/contacts/contact'
import type { Actor } from '#shared/events/domain-event'
import { refusal, Refusal } from '#shared/problems/problem'
import type { CompanyStore, Store } from '../database/store'
import { anonymousContact, isAnonymousId, mintAnonymousId } from './anonymous'
import { trustedKeys } from './company-keys'
import { verifyHostToken } from './host-token'
import { identifiedContact } from './identified'
import { noteVisit } from './visits'

/** The contact behind a customer's request, and the one company that they can reach. */
export interface Visitor {
  readonly contact: Contact
  readonly company: CompanyStore
  readonly details: Company
  /** The secret that opened the contact, which may be new. Null if a token did. */
  readonly anonymousId: string | null
}

export const actorOf = ({ id }: Contact): Actor => ({ type: 'contact', id, name: null })

interface Arrival {
  readonly details: Company
  /** The address names no company, so this is the default one. */
  readonly isToDefault: boolean
  readonly token: string | undefined
  readonly anonymousId: unknown
  readonly address: string
  /** Whether a bad token is ignored, and a missing anonymous id is minted. */
  readonly admitsGuests: boolean
}

async function acceptedToken(store: Store, { details, isToDefault, token, admitsGuests }: Arrival) {
  if (token === undefined) return undefined
  try {
    const keys = await trustedKeys(store, details.id, isToDefault)
    return await verifyHostToken(token, keys, store.clock())
  } catch (error) {
    if (admitsGuests && error instanceof Refusal) return undefined
    throw error
  }
}

async function recognise(store: Store, company: CompanyStore, arrival: Arrival) {
  const sentId = isAnonymousId(arrival.anonymousId) ? arrival.anonymousId : null
  const token = await acceptedToken(store, arrival)
  if (token) return { contact: await identifiedContact(company, token, sentId), anonymousId: null }
  if (sentId === null && !arrival.admitsGuests) throw refusal('unidentified')
  const anonymousId = sentId ?? mintAnonymousId()
  return { contact: await anonymousContact(company, anonymousId, arrival.address), anonymousId }
}

/** For a contact who was here today and of whom nothing new is said, this only reads. */
export async function identifyVisitor(store: Store, arrival: Arrival): Promise<Visitor> {
  const { details } = arrival
  const company = store.company(details.id)
  const { contact, anonymousId } = await recognise(store, company, arrival)
  await noteVisit(company, contact, details.timeZone)
  return { contact, company, details, anonymousId }
}
