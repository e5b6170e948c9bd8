import { z } from 'zod'
import { takes } from '../bridge/call'
import { id, timestamp } from '../text/fields'
import type { InboxItem } from './inbox-item'
import type { CheckedMailStatus } from './mail-status'

export const RECENT_SIZE = 5
export const INBOX_PAGE_SIZE = 25

export interface InboxEntry extends InboxItem {
  /** The company in use, or the platform. */
  readonly companyId: string
  /** The ticket that it is about, if that still exists and the member may see it. */
  readonly ticket: { readonly id: string; readonly title: string } | null
}

export interface InboxPage {
  readonly entries: readonly InboxEntry[]
  /** The last page, if the one asked for lies beyond it. */
  readonly page: number
  readonly total: number
  readonly unread: number
}

export const inboxQueries = {
  /** The company's and the platform's together, newest first, without what has expired by `now`. */
  'inbox.page': takes(
    z.object({ page: z.int().min(1), size: z.int().min(1).max(INBOX_PAGE_SIZE), now: timestamp }),
  ).gives<InboxPage>(),
  /** The server's last answer to `mail.check`. */
  'mail.status': takes(z.null()).gives<CheckedMailStatus | null>(),
}

export const inboxCommands = {
  /** Each of these queues its mutation in the outbox of the company that a notification is from. */
  'inbox.read': takes(z.object({ companyId: id, itemId: id })).gives(),
  'inbox.readAll': takes(z.null()).gives(),
  'mail.check': takes(z.null()).gives<CheckedMailStatus>(),
}
