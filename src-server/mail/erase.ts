import { z } from 'zod'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { defineJob } from '../jobs/job'
import { removeMailFile } from './files'

/** A file cannot be deleted inside a transaction, so a job that commits with it does that. */
export const removeFilesJob = defineJob(
  'mail.removeFiles',
  z.object({ ids: z.array(z.string()) }),
  async ({ settings }, { ids }) => {
    for (const id of ids) await removeMailFile(settings, id)
    return undefined
  },
)

export const eraseMail: Subscriber = async (transaction, event) => {
  if (event.type !== 'contact.deleted') return
  const erased = await transaction.db
    .deleteFrom('mails')
    .where('contactId', '=', event.contactId)
    .returning('id')
    .execute()
  const ids = erased.map(({ id }) => id)
  if (ids.length > 0) await removeFilesJob.enqueue(transaction, { ids })
}

/** For mail that went to an address which never became a contact's. */
export async function eraseUnclaimedMail(transaction: CompanyTransaction, ids: string[]) {
  if (ids.length === 0) return
  await transaction.db.deleteFrom('mails').where('id', 'in', ids).execute()
  await transaction.db.deleteFrom('mailHistory').where('id', 'in', ids).execute()
  await removeFilesJob.enqueue(transaction, { ids })
}

/** For mail that went to an address before it was the contact's, so that erasing them finds it. */
export async function claimMail({ db }: CompanyTransaction, ids: string[], contactId: string) {
  if (ids.length === 0) return
  await db.updateTable('mails').set({ contactId }).where('id', 'in', ids).execute()
  await db.updateTable('mailHistory').set({ contactId }).where('id', 'in', ids).execute()
}

/** So that erasing the survivor finds it. */
export const handOverMail: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.merged') return
  const { contactId, formerId } = event
  await db.updateTable('mails').set({ contactId }).where('contactId', '=', formerId).execute()
}
