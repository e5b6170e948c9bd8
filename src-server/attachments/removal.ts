import { setImmediate } from 'node:timers/promises'
import { z } from 'zod'
import { chunkCount } from '#shared/attachments/limits'
import { MINUTE } from '#shared/time/clock'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { defineJob } from '../jobs/job'

/** From then on nobody can read, resume or claim the file. Its bytes go later, outside any lock. */
export const abandoning = (db: CompanyDatabase) =>
  db.updateTable('attachments').set({ uploaderId: null, messageId: null, name: '' })

/** A chunk at a time, since SQLite overwrites what it deletes and everyone waits while it does. */
export async function removeAbandoned(db: CompanyDatabase): Promise<void> {
  const files = await db
    .selectFrom('attachments')
    .select(['id', 'received'])
    .where('messageId', 'is', null)
    .where('uploaderId', 'is', null)
    .execute()
  for (const { id, received } of files) {
    for (let position = 0; position < chunkCount(received); position++) {
      await db
        .deleteFrom('attachmentChunks')
        .where('attachmentId', '=', id)
        .where('position', '=', position)
        .execute()
      await setImmediate()
    }
    await db.deleteFrom('attachments').where('id', '=', id).execute()
  }
}

export const expireUploadsJob = defineJob(
  'attachments.expire',
  z.null(),
  async ({ db, clock }: CompanyStore): Promise<undefined> => {
    await abandoning(db).where('messageId', 'is', null).where('expiresAt', '<=', clock()).execute()
    await removeAbandoned(db)
  },
)

export const eraseFilesJob = defineJob('attachments.erase', z.null(), async (company) => {
  await removeAbandoned(company.db)
  return (await company.purge()) ? undefined : { againAt: company.clock() + MINUTE }
})

/** Erases the files of a message, or what somebody has uploaded and not sent. */
export async function eraseFiles(
  transaction: CompanyTransaction,
  column: 'messageId' | 'uploaderId',
  id: string,
): Promise<void> {
  const named = abandoning(transaction.db).where(column, '=', id)
  const erasure = column === 'uploaderId' ? named.where('messageId', 'is', null) : named
  const { numUpdatedRows } = await erasure.executeTakeFirst()
  if (numUpdatedRows > 0n) await eraseFilesJob.enqueue(transaction, null)
}
