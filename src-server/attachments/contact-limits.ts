import { FILES_PER_MESSAGE, MEGABYTE } from '#shared/attachments/limits'
import { refusal } from '#shared/problems/problem'
import { networkOf, spendAllowance } from '../customers/rate-limit'
import type { CompanyStore } from '../database/store'
import { abandoning, removeAbandoned } from './removal'

/** Enough for a few drafts at once. The oldest makes room for a new one. */
const UNSENT_PER_CONTACT = 3 * FILES_PER_MESSAGE

/** Bounds what all contacts together can park on the server without ever sending it. */
export async function requireRoomForContacts({ db, settings }: CompanyStore): Promise<void> {
  const { total } = await db
    .selectFrom('attachments')
    .select(({ fn }) => fn.sum('received').as('total'))
    .where('messageId', 'is', null)
    .where('fromContact', '=', 1)
    .executeTakeFirstOrThrow()
  if (Number(total) >= settings.customers.unsentUploadsMb * MEGABYTE) throw refusal('uploads-full')
}

async function dropOldest({ db }: CompanyStore, contactId: string): Promise<void> {
  const unsent = await db
    .selectFrom('attachments')
    .select('id')
    .where('messageId', 'is', null)
    .where('uploaderId', '=', contactId)
    .orderBy('expiresAt', 'desc')
    .execute()
  const surplus = unsent.slice(UNSENT_PER_CONTACT - 1).map(({ id }) => id)
  if (surplus.length === 0) return
  await abandoning(db).where('id', 'in', surplus).where('messageId', 'is', null).execute()
  await removeAbandoned(db)
}

/** The rate goes by address, since a visitor can have as many anonymous ids as they like. */
export async function admitContactUpload(
  company: CompanyStore,
  contactId: string,
  address: string,
): Promise<void> {
  await requireRoomForContacts(company)
  const limit = company.settings.customers.limits.uploads
  await spendAllowance(company.db, { limit, subject: networkOf(address), now: company.clock() })
  await dropOldest(company, contactId)
}
