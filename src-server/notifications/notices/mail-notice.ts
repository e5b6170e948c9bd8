import type { Contact } from '#shared/contacts/contact'
import { escapeMarkdown } from '#shared/notifications/escape-markdown'
import type { Notice } from '#shared/notifications/notice'
import { noticeText } from '#shared/notifications/notice-text'
import type { OwnNoticeText } from '#shared/wording/own-notice'
import type { CompanyTransaction } from '../../database/company-transaction'
import { mailContact } from '../../mail/queue'

/** `ownText` is what the notice says to this contact, if its key is the company's own. */
export function mailNotice(
  transaction: CompanyTransaction,
  notice: Notice & { readonly id: string },
  contact: Contact,
  ownText?: OwnNoticeText,
): Promise<boolean> {
  return mailContact(transaction, notice.id, contact, (language, own) => {
    const { title, body } = ownText ?? noticeText(notice, language, own)
    const text = body || title
    return {
      subject: title,
      body: { text, markdown: escapeMarkdown(text) },
      actionUrl: notice.actionUrl,
    }
  })
}
