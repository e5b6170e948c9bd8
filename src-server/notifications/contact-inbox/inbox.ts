import type { FastifyRequest } from 'fastify'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { localesOf } from '../../customers/languages'
import type { Visitor } from '../../customers/visitor'
import { inBatches } from '../../database/batches'
import { prepared, type Slots } from '../../database/prepared'
import { visitorOf } from '../../http/access'
import { markReceiptsChanged } from '../../statistics/stale'
import {
  countOf,
  entryOf,
  pageOf,
  phrasesFor,
  receivedBy,
  type Entry,
  type Received,
  type ReceivedRow,
} from './entry'
import { pickUpOngoing, visibleAt, visibleTo } from './pick-up'

/** What one contact can see at one moment. Nothing here touches the company's counter. */
export interface Inbox {
  readonly visitor: Visitor
  /** The reader's languages, best first. */
  readonly locales: readonly string[]
  /** The ongoing broadcasts that they once had, and match no longer. */
  readonly outgrown: readonly number[]
  readonly now: number
  /** What was published up to this time is left out. */
  readonly since?: number
}

/** Opening an inbox is what delivers ongoing broadcasts. With none that is new, it only reads. */
export async function inboxOf(
  request: Pick<FastifyRequest, 'visitor' | 'headers'>,
): Promise<Inbox> {
  const visitor = visitorOf(request)
  const { company, contact } = visitor
  const locales = localesOf(contact, request.headers['accept-language'])
  const now = company.clock()
  return { visitor, locales, now, outgrown: await pickUpOngoing(visitor, now) }
}

function visibleIn({ visitor, now, since, outgrown }: Inbox): Received {
  const visible = visibleTo(visitor.company.db, visitor.contact, now, outgrown)
  return since === undefined ? visible : visible.where('publishedAt', '>', since)
}

async function entriesOf(inbox: Inbox, rows: readonly ReceivedRow[]): Promise<Entry[]> {
  const { company, details } = inbox.visitor
  const phrases = await phrasesFor(company.db, rows)
  return rows.map((row) => entryOf(row, inbox.locales, details.defaultLocale, phrases))
}

/** Newest first. `page` counts from 1. */
export async function listEntries(inbox: Inbox, page: number, size: number): Promise<Entry[]> {
  return entriesOf(inbox, await pageOf(visibleIn(inbox), page, size))
}

export function countEntries(inbox: Inbox): Promise<number> {
  return countOf(visibleIn(inbox))
}

const unreadOf = prepared((db, slot: Slots<Record<'contactNumber' | 'now' | 'since', number>>) =>
  receivedBy(db, slot('contactNumber'))
    .select('notificationNumber')
    .where(visibleAt(slot('now')))
    .where('publishedAt', '>', slot('since'))
    .where('readAt', 'is', null),
)

/** This is all that a poll asks. */
export async function countUnread({ visitor, now, since = -1, outgrown }: Inbox): Promise<number> {
  const { company, contact } = visitor
  if (contact.muted) return 0
  const unread = await unreadOf(company.db, { contactNumber: Number(contact.number), now, since })
  return unread.filter(({ notificationNumber }) => !outgrown.includes(notificationNumber)).length
}

/** A notification is named by its id or by its number. */
function named(inbox: Inbox, name: string): Received {
  return /^\d{1,15}$/.test(name)
    ? visibleIn(inbox).where('number', '=', Number(name))
    : visibleIn(inbox).where('id', '=', id.safeParse(name).data ?? '')
}

export async function findEntry(inbox: Inbox, name: string): Promise<Entry> {
  const [entry] = await entriesOf(inbox, await pageOf(named(inbox, name), 1, 1))
  if (!entry) throw refusal('notification-not-found')
  return entry
}

/** Gives the number of those that were unread. The time of a first reading stays. */
export async function markAllRead(inbox: Inbox, visible = visibleIn(inbox)): Promise<number> {
  const { visitor, now } = inbox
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
  await markAllRead(inbox, named(inbox, name))
  return findEntry(inbox, name)
}
