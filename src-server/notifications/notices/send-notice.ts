import type { Contact } from '#shared/contacts/contact'
import { newBroadcast, type NotificationType } from '#shared/notifications/broadcast'
import type { Notice, NoticeKey } from '#shared/notifications/notice'
import type { Wording } from '#shared/notifications/wording'
import type { StoredKey } from '#shared/wording/own-notice'
import type { CompanyTransaction } from '../../database/company-transaction'
import { numberCounter, raiseCounter, readCounter } from '../../sync/counters'
import { encodeRow, entityTables, OFF_FEED } from '../../sync/row-codec'

export interface NewNotice {
  readonly id: string
  /** While a notice with this code exists, another with it is not sent. */
  readonly code: string
  readonly to: { readonly contact: Pick<Contact, 'number'> } | { readonly userId: string }
  readonly key: NoticeKey | StoredKey
  readonly params: Notice['params']
  /** For a key of the company's own, which may be deleted before the notice is read. */
  readonly wordings?: Wording[]
  readonly type?: NotificationType
  readonly actionUrl?: string | null
}

/** The transaction holds the company's lock, so nobody else takes the same number. */
async function nextNumber({ db }: CompanyTransaction): Promise<number> {
  const counter = numberCounter('broadcast')
  return raiseCounter(db, counter, (await readCounter(db, counter)) + 1)
}

/** Puts a notice into one person's inbox. Says false, and does nothing, if it is a repeat. */
export async function sendNotice(
  transaction: CompanyTransaction,
  { id, code, to, key, params, type = 'info', actionUrl = null, wordings = [] }: NewNotice,
): Promise<boolean> {
  const { db, feed, now, settings, emit } = transaction
  const earlier = db.selectFrom('notifications').select('id').where('code', '=', code)
  if (await earlier.executeTakeFirst()) return false

  const notice = { key, params, actionUrl }
  const number = await nextNumber(transaction)
  const shown = { id, type, publishedAt: now, visibleUntil: now + settings.notices.lifetime }
  const unused = { defaultLocale: 'en', timeZone: 'UTC' }
  const row = newBroadcast({ ...shown, ...unused, number, sentAt: now, createdAt: now })
  await entityTables(db)
    .insertInto('notifications')
    .values({
      ...encodeRow('broadcast', { ...row, wordings }, OFF_FEED),
      notice: JSON.stringify(notice),
      code,
    })
    .execute()

  const receipt = { notificationNumber: number, readAt: null }
  if ('userId' in to) {
    await feed.put('inboxItem', [{ ...shown, ...receipt, userId: to.userId, notice }])
  } else {
    const contactNumber = Number(to.contact.number)
    await db
      .insertInto('recipients')
      .values({ ...receipt, contactNumber, receivedAt: now })
      .execute()
  }
  emit({ type: 'notice.sent', noticeId: id, key })
  return true
}
