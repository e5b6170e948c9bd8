import type { Contact } from '#shared/contacts/contact'
import type { Notice } from '#shared/notifications/notice'
import { noticeText, noticeWording } from '#shared/notifications/notice-text'
import type { CompanyTransaction } from '../../database/company-transaction'
import { mailContact } from '../../mail/queue'

export function mailNotice(
  transaction: CompanyTransaction,
  notice: Notice & { readonly id: string },
  contact: Contact,
): Promise<boolean> {
  return mailContact(transaction, notice.id, contact, (language) => {
    const { title, body } = noticeWording(notice, language)
    return {
      subject: title,
      body: { text: noticeText(notice, language).body, markdown: body },
      actionUrl: notice.actionUrl,
    }
  })
}
