import type { FastifyRequest } from 'fastify'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { localesOf } from '../../customers/languages'
import type { Visitor } from '../../customers/visitor'
import { inBatches } from '../../database/batches'
import { visitorOf } from '../../http/access'
import { markReceiptsChanged } from '../../statistics/stale'
import { countOf, entryOf, pageOf, phrasesFor, type Entry, type Received } from './entry'
import { openReceipts } from './pick-up'

/** What one contact can see at one moment. Nothing here touches the company's counter. */
export interface Inbox {
  readonly visitor: Visitor
  /** The reader's languages, best first. */
  readonly locales: readonly string[]
  readonly visible: Received
  readonly now: number
}

/** Opening an inbox is what delivers ongoing broadcasts. With none that is new, it only reads. */
export async function inboxOf(
  request: Pick<FastifyRequest, 'visitor' | 'headers'>,
): Promise<Inbox> {
  const visitor = visitorOf(request)
  const { company, contact } = visitor
  const locales = localesOf(contact, request.headers['accept-language'])
  const now = company.clock()
  const visible = (await openReceipts(visitor, now))(company.db)
  return { visitor, locales, visible, now }
}

/** Newest first. `page` counts from 1. */
export async function listEntries(inbox: Inbox, page: number, size: number): Promise<Entry[]> {
  const rows = await pageOf(inbox.visible, page, size)
  const { company, details } = inbox.visitor
  const phrases = await phrasesFor(company.db, rows)
  return rows.map((row) => entryOf(row, inbox.locales, details.defaultLocale, phrases))
}

export function countEntries({ visible }: Inbox): Promise<number> {
  return countOf(visible)
}

export async function countUnread({ visitor, visible }: Inbox): Promise<number> {
  return visitor.contact.muted ? 0 : countOf(visible.where('readAt', 'is', null))
}

/** A notification is named by its id or by its number. */
function narrowedTo(inbox: Inbox, name: string): Inbox {
  const visible = /^\d{1,15}$/.test(name)
    ? inbox.visible.where('number', '=', Number(name))
    : inbox.visible.where('id', '=', id.safeParse(name).data ?? '')
  return { ...inbox, visible }
}

export async function findEntry(inbox: Inbox, name: string): Promise<Entry> {
  const [entry] = await listEntries(narrowedTo(inbox, name), 1, 1)
  if (!entry) throw refusal('notification-not-found')
  return entry
}

/** Gives the number of those that were unread. The time of a first reading stays. */
export async function markAllRead({ visitor, visible, now }: Inbox): Promise<number> {
  const { company, contact } = visitor
  const unread = await visible.where('readAt', 'is', null).select('notificationNumber').execute()
  let marked = 0
  for (const batch of inBatches(unread.map((receipt) => receipt.notificationNumber))) {
    const { numUpdatedRows } = await company.db
      .updateTable('recipients')
      .set({ readAt: now })
      .where('contactNumber', '=', Number(contact.number))
      .where('notificationNumber', 'in', batch)
      .where('readAt', 'is', null)
      .executeTakeFirstOrThrow()
    marked += Number(numUpdatedRows)
    await markReceiptsChanged(company.db, batch)
  }
  return marked
}

export async function markRead(inbox: Inbox, name: string): Promise<Entry> {
  await markAllRead(narrowedTo(inbox, name))
  return findEntry(inbox, name)
}
