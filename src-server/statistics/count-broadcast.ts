import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { SYSTEM } from '#shared/events/domain-event'
import { titleOf } from '#shared/notifications/broadcast'
import { parseRow } from '#shared/sync/entities'
import { readCompany } from '../companies/read-company'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { decodeRow, findRow, findRows } from '../sync/row-codec'
import { calendarOf } from './calendar'
import { inChunks } from './chunks'
import { createReceiptTally, type Receipt } from './receipt-tally'
import { COUNT_JOB, jobRow } from './subjects'

const RECEIPTS_PER_CHUNK = 2000
/** A broadcast with a million recipients is followed by a pause of 100 seconds. */
const PAUSE_PER_RECIPIENT = 0.1

/** An erased contact's receipt counts for nothing, even if it has not been removed yet. */
export function receiptsOf(db: CompanyDatabase, number: number) {
  return db
    .selectFrom('recipients')
    .innerJoin('contacts', 'contacts.number', 'recipients.contactNumber')
    .where('notificationNumber', '=', number)
}

export async function countBroadcast(company: CompanyStore, number: number): Promise<void> {
  const { db } = company
  const [broadcast] = await findRows(db, 'broadcast', 'number', [number])
  if (!broadcast?.sentAt) return
  const { timeZone } = await readCompany(db)
  const tally = createReceiptTally(broadcast.publishedAt, calendarOf(timeZone))
  const chunks = inChunks<Receipt>(RECEIPTS_PER_CHUNK, (last, size) =>
    receiptsOf(db, number)
      .select(['contactNumber', 'receivedAt', 'readAt', 'locale', 'country', 'segments', 'muted'])
      .where('contactNumber', '>', last?.contactNumber ?? 0)
      .orderBy('contactNumber')
      .limit(size)
      .execute(),
  )
  for await (const receipts of chunks) for (const receipt of receipts) tally.add(receipt)

  const segments = await db.selectFrom('segments').selectAll().execute()
  const figures = tally.figures(segments.map((segment) => decodeRow('segment', segment)))
  const title = titleOf(broadcast)
  const row = parseRow('broadcastStatistics', { ...broadcast, title, ...figures })
  if (isDeepStrictEqual(row, await findRow(db, 'broadcastStatistics', row.id))) return
  await company.write(SYSTEM, async (transaction) => {
    const isDeleted = !(await findRow(transaction.db, 'broadcast', row.id))
    if (!isDeleted) await transaction.feed.put('broadcastStatistics', [row])
  })
}

/** Has every broadcast counted again, the newest first, and says how long that will take. */
export async function recountBroadcasts({ db, clock }: CompanyStore): Promise<number> {
  const broadcasts = await db
    .selectFrom('notifications')
    .leftJoin('broadcastStatistics', 'broadcastStatistics.id', 'notifications.id')
    .select(['number', 'received'])
    .where('notice', 'is', null)
    .where('notifications.sentAt', 'is not', null)
    .orderBy('number', 'desc')
    .execute()
  let delay = 0
  for (const { number, received } of broadcasts) {
    const job = jobRow(randomUUID(), COUNT_JOB, Number(number), clock() + delay)
    await db.insertInto('jobs').values(job).execute()
    delay += Math.floor((received ?? 0) * PAUSE_PER_RECIPIENT)
  }
  return delay
}
