import type { Expression } from 'kysely'
import { z } from 'zod'
import type { NotificationType } from '#shared/notifications/broadcast'
import { noticeSchema } from '#shared/notifications/notice'
import { coverageOf, wordingFor, wordingSchema, type Wording } from '#shared/notifications/wording'
import type { Phrase } from '#shared/wording/phrase'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTables } from '../../database/tables'
import { readNoticePhrases } from '../../wording/read-messages'
import { wordNotice } from '../../wording/word-notice'

/** A notification as one contact has it, in one language. */
export interface Entry {
  readonly id: string
  readonly number: number
  readonly kind: 'broadcast' | 'system'
  readonly type: NotificationType
  readonly wording: Wording
  readonly actionUrl: string | null
  /** Set on the notice of an agent's message in one of the contact's own tickets. */
  readonly reply: { readonly ticketId: string; readonly messageId: string } | null
  readonly publishedAt: number
  readonly readAt: number | null
}

export type ReceivedRow = CompanyTables['notifications'] & CompanyTables['recipients']

/** Every notification of which the contact has a receipt, whether or not it shows. */
export function receivedBy(db: CompanyDatabase, contactNumber: number | Expression<number>) {
  return db
    .selectFrom('recipients')
    .innerJoin('notifications', 'number', 'notificationNumber')
    .where('contactNumber', '=', contactNumber)
}

export type Received = ReturnType<typeof receivedBy>

export async function countOf(received: Received): Promise<number> {
  const { count } = await received
    // For `count(*)` SQLite prefers the primary key, which covers it, and walks all of that.
    .select((eb) => eb.fn.count<number>('receivedAt').as('count'))
    .executeTakeFirstOrThrow()
  return count
}

/** Newest first. `page` counts from 1. */
export function pageOf(received: Received, page: number, size: number): Promise<ReceivedRow[]> {
  return received
    .selectAll()
    .orderBy('publishedAt', 'desc')
    .orderBy('number', 'desc')
    .offset((page - 1) * size)
    .limit(size)
    .execute()
}

const replyParams = z.object({ ticketId: z.string(), messageId: z.string() })

const noticeIn = (stored: string) => noticeSchema.parse(JSON.parse(stored))

/** Those of the company's messages that `entryOf` needs for these rows. */
export function phrasesFor(db: CompanyDatabase, rows: readonly ReceivedRow[]): Promise<Phrase[]> {
  const notices = rows.flatMap(({ notice }) => (notice === null ? [] : noticeIn(notice)))
  return readNoticePhrases(db, notices)
}

function contentOf(
  row: ReceivedRow,
  locales: readonly string[],
  companyLocale: string,
  phrases: readonly Phrase[],
) {
  const wordings = z.array(wordingSchema).parse(JSON.parse(row.wordings))
  if (row.notice !== null) {
    const notice = noticeIn(row.notice)
    const wording = wordNotice(notice, phrases, [...locales, companyLocale], wordings[0])
    const reply = notice.key.startsWith('ticket_') ? replyParams.parse(notice.params) : null
    return { kind: 'system', wording, actionUrl: notice.actionUrl, reply } as const
  }
  const locale = locales.find((tag) => coverageOf(wordings, row.defaultLocale, tag) !== 'empty')
  const wording = wordingFor(wordings, row.defaultLocale, locale ?? null)
  return { kind: 'broadcast', wording, actionUrl: null, reply: null } as const
}

/** `locales` are those that the reader knows, best first. */
export function entryOf(
  row: ReceivedRow,
  locales: readonly string[],
  companyLocale: string,
  phrases: readonly Phrase[] = [],
): Entry {
  return {
    ...contentOf(row, locales, companyLocale, phrases),
    id: row.id,
    number: row.notificationNumber,
    type: row.type,
    publishedAt: row.publishedAt ?? row.receivedAt,
    readAt: row.readAt,
  }
}
