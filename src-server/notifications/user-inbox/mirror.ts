import { isDeepStrictEqual } from 'node:util'
import { v5 as uuidFrom } from 'uuid'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { asNotice, type InboxItem } from '#shared/notifications/inbox-item'
import { noticeSchema } from '#shared/notifications/notice'
import type { Caller } from '../../accounts/caller'
import { readCompany } from '../../companies/read-company'
import { noteVisit } from '../../customers/visits'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTransaction } from '../../database/company-transaction'
import { markReceiptsChanged } from '../../statistics/stale'
import { findRow, findRows } from '../../sync/row-codec'
import { entryOf, pageOf, type Received, type ReceivedRow } from '../contact-inbox/entry'
import { pickUpOngoing, visibleTo, type Reader } from '../contact-inbox/pick-up'

/** Only the newest are mirrored, since every pull compares them all. */
const LIMIT = 200
const NO_END = Number.MAX_SAFE_INTEGER

/** Many users have an item for one broadcast, so it cannot have the broadcast's id. */
const mirrorId = (number: number, userId: string) => uuidFrom(`${number}:${userId}`, PLATFORM.id)

function itemOf({ contact, details }: Reader, row: ReceivedRow): InboxItem {
  const locales = contact.locale === null ? [] : [contact.locale]
  const { number, type, wording, publishedAt, readAt } = entryOf(
    row,
    locales,
    details.defaultLocale,
  )
  return {
    id: mirrorId(number, contact.id),
    notificationNumber: number,
    userId: contact.id,
    type,
    notice: row.notice === null ? asNotice(wording) : noticeSchema.parse(JSON.parse(row.notice)),
    publishedAt,
    visibleUntil: row.visibleUntil ?? NO_END,
    readAt,
  }
}

/** How the user's items differ from their receipts. */
async function compare(db: CompanyDatabase, reader: Reader, visible: Received) {
  const userId = reader.contact.id
  const due = (await pageOf(visible, 1, LIMIT)).map((row) => itemOf(reader, row))
  const mirrored = (await findRows(db, 'inboxItem', 'userId', [userId])).filter(
    (item) => item.id === mirrorId(item.notificationNumber, userId),
  )
  const kept = new Map(mirrored.map((item) => [item.id, item]))
  const receipts = new Map(due.map((item) => [item.id, item]))
  return {
    read: mirrored.filter(({ id, readAt }) => readAt !== null && !receipts.get(id)?.readAt),
    gone: mirrored.filter(({ id }) => !receipts.has(id)),
    changed: due
      .map((item) => ({ ...item, readAt: kept.get(item.id)?.readAt ?? item.readAt }))
      .filter((item) => !isDeepStrictEqual(item, kept.get(item.id))),
  }
}

async function reconcile({ db, feed }: CompanyTransaction, reader: Reader, visible: Received) {
  const { read, gone, changed } = await compare(db, reader, visible)
  for (const { notificationNumber, readAt } of read) {
    await db
      .updateTable('recipients')
      .set({ readAt })
      .where('notificationNumber', '=', notificationNumber)
      .where('contactNumber', '=', Number(reader.contact.number))
      .where('readAt', 'is', null)
      .execute()
  }
  const numbers = read.map(({ notificationNumber }) => notificationNumber)
  await markReceiptsChanged(db, numbers)
  for (const { id } of gone) await feed.remove('inboxItem', id)
  await feed.put('inboxItem', changed)
}

/**
 * Brings a user's inbox items level with their receipts as a contact of the platform, and carries
 * their reads back. A pull is to a user what a poll is to a widget, so broadcasts need no second
 * set of rules. With nothing new, it only reads.
 */
export async function mirrorReceipts({ company, user }: Caller): Promise<void> {
  const contact =
    user && company.id === PLATFORM.id && (await findRow(company.db, 'contact', user.id))
  if (!contact) return
  const reader = { company, contact, details: await readCompany(company.db) }
  await noteVisit(company, contact, reader.details.timeZone)
  const now = company.clock()
  const outgrown = await pickUpOngoing(reader, now)
  const visibleIn = (db: CompanyDatabase) => visibleTo(db, contact, now, outgrown)
  const differences = await compare(company.db, reader, visibleIn(company.db))
  if (Object.values(differences).every((items) => items.length === 0)) return
  // Compared again under the lock, since another console of theirs may be marking an item.
  await company.write(SYSTEM, (transaction) =>
    reconcile(transaction, reader, visibleIn(transaction.db)),
  )
}
