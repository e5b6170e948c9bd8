import { isDeepStrictEqual } from 'node:util'
import type { Contact } from '#shared/contacts/contact'
import { findContact } from '#shared/contacts/rule-steps'
import { refusal } from '#shared/problems/problem'
import { asWording, ownNoticeText } from '#shared/wording/own-notice'
import { readCompany } from '../../companies/read-company'
import type { CompanyTransaction } from '../../database/company-transaction'
import { callerOf, type Api } from '../../http/access'
import { applyRule } from '../../sync/apply-rule'
import { mutationFor } from '../../sync/request-mutation'
import { mailNotice } from './mail-notice'
import {
  HOST_CODE,
  noticeBody,
  noticeIn,
  presentNotice,
  readContent,
  type NoticeBody,
  type NoticeRow,
} from './rest-shape'
import { sendNotice } from './send-notice'

type HostNotice = Awaited<ReturnType<typeof readContent>> & {
  readonly id: string
  readonly code: string
}

function findRecipient(transaction: CompanyTransaction, names: NoticeBody['contact']) {
  return applyRule(transaction, ({ rows }) => {
    if (names.id) return findContact(rows, names.id)
    if (names.email) return rows.find('contact', 'email', names.email)[0]
    return rows.find('contact', 'externalId', names.external_id ?? '')[0]
  })
}

function noticesWhere({ db }: CompanyTransaction, column: 'id' | 'code', value: string) {
  return db.selectFrom('notifications').selectAll().where(column, '=', value)
}

async function isFor({ db }: CompanyTransaction, { number }: NoticeRow, contact: Contact) {
  const receipt = db
    .selectFrom('recipients')
    .select('receivedAt')
    .where('notificationNumber', '=', number)
    .where('contactNumber', '=', contact.number)
  return (await receipt.executeTakeFirst()) !== undefined
}

/** To answer "sent" with a notice that someone else got, or another one, would hide a mistake. */
async function findEarlier(transaction: CompanyTransaction, notice: HostNotice, contact: Contact) {
  const { id, code, type, key, params, actionUrl } = notice
  const byKey = await noticesWhere(transaction, 'id', id).executeTakeFirst()
  if (byKey) {
    const isSame = isDeepStrictEqual(
      [byKey.code, byKey.type, noticeIn(byKey)],
      [code, type, { key, params, actionUrl }],
    )
    if (isSame && (await isFor(transaction, byKey, contact))) return byKey
    throw refusal('idempotency-key-reused')
  }
  const byCode = await noticesWhere(transaction, 'code', code).executeTakeFirst()
  if (!byCode || (await isFor(transaction, byCode, contact))) return byCode
  throw refusal('name-taken', { field: 'code' })
}

async function post(transaction: CompanyTransaction, notice: HostNotice, body: NoticeBody) {
  const contact = await findRecipient(transaction, body.contact)
  if (!contact) throw refusal('contact-not-found', { field: 'contact' })
  const earlier = await findEarlier(transaction, notice, contact)
  const { defaultLocale } = await readCompany(transaction.db)
  const ownText = ownNoticeText(notice, notice.phrases, [contact.locale ?? '', defaultLocale])
  const sent = { ...notice, to: { contact }, wordings: ownText && [asWording(ownText)] }
  const isNew = !earlier && (await sendNotice(transaction, sent))
  const isMailed =
    isNew && body.email === true && (await mailNotice(transaction, notice, contact, ownText))
  const row =
    earlier ?? (await noticesWhere(transaction, 'id', notice.id).executeTakeFirstOrThrow())
  return { isNew, shown: { ...presentNotice(row, contact.id), email_queued: isMailed } }
}

export function noticeRoutes(api: Api): void {
  api.post(
    '/api/v2/notices',
    { config: { permission: 'notices.send' }, schema: { body: noticeBody } },
    async (request, reply) => {
      const { company, actor } = callerOf(request)
      const { body } = request
      const id = mutationFor(request).newId('notice')
      const content = await readContent(company.db, body)
      const notice = { ...content, id, code: body.code ? HOST_CODE + body.code : id }
      const { isNew, shown } = await company.write(actor, (transaction) =>
        post(transaction, notice, body),
      )
      return reply.code(isNew ? 201 : 200).send(shown)
    },
  )
}
