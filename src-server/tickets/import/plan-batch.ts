import { randomUUID } from 'node:crypto'
import { newContact, type Contact } from '#shared/contacts/contact'
import type { Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../../database/company-scope'
import { decodeRow, findRows } from '../../sync/row-codec'
import { buildTicket } from './build-ticket'
import { contactIdFromName } from './derived-ids'
import { oldNumber } from './old-number'
import type { TicketDraft } from './ticket-draft'

/** The rows that a batch adds. */
export interface Plan {
  readonly contacts: Contact[]
  readonly tickets: Ticket[]
  readonly messages: Message[]
}

/** What is spoken for, whether or not it is in the database yet. */
export interface Claims {
  readonly numbers: Set<number>
  /** By `contactKey`. */
  readonly contacts: Map<string, Contact>
}

export function noClaims(): Claims {
  return { numbers: new Set(), contacts: new Map() }
}

/** The address, or for someone without one, their id. */
function contactKey({ email, contactName }: TicketDraft): string {
  return email ?? contactIdFromName(contactName?.value ?? '')
}

async function notYetImported(db: CompanyDatabase, drafts: readonly TicketDraft[]) {
  const ids = drafts.map(({ id }) => id)
  const present = new Set((await findRows(db, 'ticket', 'id', ids)).map(({ id }) => id))
  return drafts.filter(({ id }) => !present.has(id))
}

async function loadClaims(db: CompanyDatabase, drafts: readonly TicketDraft[], claims: Claims) {
  const numbers = drafts.flatMap(({ sourceId }) => oldNumber(sourceId?.value) ?? [])
  for (const { number } of await findRows(db, 'ticket', 'number', numbers)) {
    if (number !== null) claims.numbers.add(number)
  }
  const addresses = drafts.flatMap(({ email }) => email ?? [])
  const ids = drafts.filter(({ email }) => email === null).map(contactKey)
  const contacts = [
    ...(await findRows(db, 'contact', 'email', addresses)),
    ...(await findRows(db, 'contact', 'id', ids)),
  ]
  for (const contact of contacts) {
    claims.contacts.set(contact.id, contact)
    if (contact.email) claims.contacts.set(contact.email, contact)
  }
}

function claimNumber({ sourceId }: TicketDraft, { numbers }: Claims): number | null {
  const number = oldNumber(sourceId?.value)
  if (number === null || numbers.has(number)) return null
  numbers.add(number)
  return number
}

function claimContact(draft: TicketDraft, { contacts }: Claims, now: number): Contact {
  const key = contactKey(draft)
  const contact = newContact({
    id: draft.email ? randomUUID() : key,
    email: draft.email,
    name: draft.contactName?.value ?? null,
    createdAt: draft.createdAt ?? now,
  })
  contacts.set(key, contact)
  return contact
}

/** Only reads, so that a dry run and a real one decide alike. */
export async function planBatch(
  { db, now }: { db: CompanyDatabase; now: number },
  batch: readonly TicketDraft[],
  claims: Claims,
): Promise<Plan> {
  const drafts = await notYetImported(db, batch)
  await loadClaims(db, drafts, claims)
  const storedTags = await db.selectFrom('tags').selectAll().execute()
  const tags = storedTags.map((row) => decodeRow('tag', row))
  const members = await db.selectFrom('members').select(['id', 'name', 'email']).execute()

  const plan: Plan = { contacts: [], tickets: [], messages: [] }
  for (const draft of drafts) {
    const known = claims.contacts.get(contactKey(draft))
    const contact = known ?? claimContact(draft, claims, now)
    const number = claimNumber(draft, claims)
    const { ticket, messages } = buildTicket(draft, { contact, number, tags, members, now })
    if (!known) plan.contacts.push(contact)
    plan.tickets.push(ticket)
    plan.messages.push(...messages)
  }
  return plan
}
