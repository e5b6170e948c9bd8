import { randomBytes } from 'node:crypto'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import { hashToken } from '../accounts/tokens'
import { runAfterPeriod } from '../customers/schedule'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import { defineJob } from '../jobs/job'
import { eraseUnclaimedMail } from '../mail/erase'

export const pruneTokensJob = defineJob('portal.pruneTokens', z.null(), (company) =>
  company.write(SYSTEM, async (transaction): Promise<undefined> => {
    const { db, now } = transaction
    await db.deleteFrom('portalSessions').where('expiresAt', '<=', now).execute()
    const links = await db
      .deleteFrom('portalLinks')
      .where('expiresAt', '<=', now)
      .returning(['contactId', 'mailId'])
      .execute()
    const unclaimed = links.flatMap(({ contactId, mailId }) =>
      contactId === null && mailId ? mailId : [],
    )
    for (const ids of inBatches(unclaimed)) await eraseUnclaimedMail(transaction, ids)
  }),
)

/** A secret for a link or a session, whose row will be removed within a day of its end. */
export async function expiringToken(db: CompanyDatabase, expiresAt: number) {
  await runAfterPeriod(db, pruneTokensJob, DAY, expiresAt)
  const token = randomBytes(32).toString('base64url')
  return { token, columns: { tokenHash: hashToken(token), expiresAt } }
}
