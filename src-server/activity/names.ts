import type { Change } from '#shared/activity/entry'
import type { Subject } from '#shared/activity/recordings/recording'
import { isoTime } from '#shared/api/fields'
import type { Actor } from '#shared/events/domain-event'
import { titleOf } from '#shared/notifications/broadcast'
import { UNTIL_REPLY } from '#shared/tickets/snooze'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import { findRow } from '../sync/row-codec'

async function findContact(db: CompanyDatabase, id: string) {
  const contact = await db
    .selectFrom('contacts')
    .select(['name', 'email', 'claimedEmail'])
    .where('id', '=', id)
    .executeTakeFirst()
  return contact && { name: contact.name, email: contact.email ?? contact.claimedEmail }
}

export function ticketName({ number, title }: { number: number | null; title: string }): string {
  return `#${String(number)} ${title}`
}

/** As they are now: an entry keeps the names that held when it was written. */
export async function nameActor({ db, readUser }: CompanyTransaction, { type, id, name }: Actor) {
  const isPerson = id !== null && (type === 'member' || type === 'contact')
  const person = isPerson
    ? await (type === 'member' ? readUser('id', id) : findContact(db, id))
    : undefined
  const known = person ?? { name, email: null }
  return { actorType: type, actorId: id, actorName: known.name, actorEmail: known.email }
}

export async function nameSubject({ db, readUser }: CompanyTransaction, subject: Subject) {
  const { type, id, name } = subject
  if (name !== undefined || id === null) return name ?? null
  if (type === 'user') return (await readUser('id', id))?.name ?? null
  if (type === 'contact') {
    const contact = await findContact(db, id)
    return contact?.name ?? contact?.email ?? null
  }
  if (type === 'broadcast') {
    const broadcast = await findRow(db, 'broadcast', id)
    return broadcast ? titleOf(broadcast) || null : null
  }
  const tickets = db.selectFrom('tickets').select(['number', 'title'])
  const ticket = await tickets.where('id', '=', id).executeTakeFirst()
  return ticket ? ticketName(ticket) : null
}

async function nameValue(
  { db, readUser }: CompanyTransaction,
  field: string,
  value: string | null,
) {
  if (value === null) return null
  if (field === 'assignee') return (await readUser('id', value))?.name ?? value
  if (field === 'tag') return (await findRow(db, 'tag', value))?.name ?? value
  const isTime = field === 'shippedAt' || (field === 'snooze' && value !== UNTIL_REPLY)
  return isTime ? isoTime(Number(value)) : value
}

/** A ticket's change holds the ids of members and tags. */
export async function nameChange(transaction: CompanyTransaction, change: Change): Promise<Change> {
  const { name, before, after } = change
  return {
    name,
    before: await nameValue(transaction, name, before),
    after: await nameValue(transaction, name, after),
  }
}
