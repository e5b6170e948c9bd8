import { z } from 'zod'
import { DAY, HOUR } from '#shared/time/clock'
import type { ImportState } from '#shared/transfer/vocabulary'
import { runAfterPeriod } from '../../customers/schedule'
import type { CompanyDatabase } from '../../database/company-scope'
import { defineJob } from '../../jobs/job'
import { removeChunks } from './chunks'

/** The row goes last, so that a removal that is cut short is taken up again. */
export async function removeImport(db: CompanyDatabase, id: string): Promise<void> {
  await removeChunks(db, id)
  await db.deleteFrom('importFailures').where('importId', '=', id).execute()
  await db.deleteFrom('imports').where('id', '=', id).execute()
}

export const pruneImportsJob = defineJob(
  'transfer.prune',
  z.null(),
  async ({ db, clock }): Promise<undefined> => {
    const expired = await db
      .selectFrom('imports')
      .select('id')
      .where('expiresAt', '<=', clock())
      .execute()
    for (const { id } of expired) await removeImport(db, id)
  },
)

/** A file and its failed rows are customer data that no erasure reaches, so they do not stay. */
export async function entering(db: CompanyDatabase, state: ImportState, now: number) {
  // An import goes on where it was if the server has been down for a weekend.
  const expiresAt = now + (state === 'running' ? 7 * DAY : DAY)
  await runAfterPeriod(db, pruneImportsJob, HOUR, expiresAt)
  return { state, expiresAt }
}
