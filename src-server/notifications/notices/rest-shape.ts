import { z } from 'zod'
import { isoTime } from '#shared/api/fields'
import { externalIdField } from '#shared/contacts/fields'
import { notificationTypes, type NotificationType } from '#shared/notifications/broadcast'
import { hostNoticeKeys, noticeSchema, type Notice } from '#shared/notifications/notice'
import { TEXT_LIMITS } from '#shared/notifications/wording'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { emailAddress, id, line, paragraphs } from '#shared/text/fields'
import { isOutsideLink } from '#shared/text/links'
import { ownKeyOf } from '#shared/wording/own-notice'
import type { CompanyDatabase } from '../../database/company-scope'
import type { SyncTables } from '../../sync/tables'
import { readOwnContent } from '../../wording/own-content'

/** Keeps the host app's codes apart from those of Deskhand's own notices. */
export const HOST_CODE = 'host:'

/** The host app knows the currency, so it writes the amount as it is to be shown. */
const amount = z.preprocess(
  (given) => (typeof given === 'number' ? String(given) : given),
  line(100),
)

interface Kind {
  readonly type: NotificationType
  readonly params: Record<string, z.ZodType<string | number>>
}

const kinds: Record<(typeof hostNoticeKeys)[number], Kind> = {
  general: {
    type: 'info',
    params: { title: line(TEXT_LIMITS.title), body: paragraphs(TEXT_LIMITS.body) },
  },
  payment_failed: { type: 'warning', params: { amount } },
  payment_succeeded: { type: 'info', params: { amount } },
  trial_ending: { type: 'info', params: { days: z.int().min(1).max(1000) } },
}

const recipient = z
  .object({
    id: id.nullish(),
    external_id: externalIdField.nullish(),
    email: emailAddress.nullish(),
  })
  .refine((names) => Object.values(names).filter(Boolean).length === 1, 'one-recipient')

const link = z
  .string()
  .max(2000)
  .refine(isOutsideLink, 'invalid-link')
  .transform((url) => new URL(url).href)

export const noticeBody = z.object({
  contact: recipient,
  key: z.string(),
  params: z.record(z.string(), z.unknown()).nullish(),
  code: line(255).nullish(),
  type: z.enum(notificationTypes).nullish(),
  action_url: link.nullish(),
  email: z.boolean().nullish(),
})

export type NoticeBody = z.infer<typeof noticeBody>

/** Checks the parameters against the key, and drops those that it has no use for. */
export async function readContent(db: CompanyDatabase, body: NoticeBody) {
  const key = hostNoticeKeys.find((known) => known === body.key)
  const actionUrl = body.action_url ?? null
  if (!key) {
    const own = await readOwnContent(db, body.key, body.params ?? {})
    return { ...own, actionUrl, type: body.type ?? 'info' }
  }
  const kind = kinds[key]
  const name = Object.keys(kind.params).find((needed) => (body.params?.[needed] ?? null) === null)
  if (name) throw refusal('missing-parameter', { field: 'params', params: { name } })
  const { params } = validate(z.object({ params: z.object(kind.params) }), body)
  return { key, phrases: [], params, actionUrl, type: body.type ?? kind.type }
}

export type NoticeRow = SyncTables['notifications']

export function noticeIn({ notice }: NoticeRow): Notice {
  return noticeSchema.parse(JSON.parse(String(notice)))
}

export function presentNotice(row: NoticeRow, contactId: string) {
  const { key, params, actionUrl } = noticeIn(row)
  return {
    id: row.id,
    contact_id: contactId,
    key: ownKeyOf({ key }) ?? key,
    params,
    code: row.code?.startsWith(HOST_CODE) ? row.code.slice(HOST_CODE.length) : null,
    type: row.type,
    action_url: actionUrl,
    created_at: isoTime(row.createdAt),
    expires_at: isoTime(row.visibleUntil),
  }
}
