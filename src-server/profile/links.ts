import { z } from 'zod'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { DAY, HOUR } from '#shared/time/clock'
import { hashToken, newToken } from '../accounts/tokens'
import { findUser } from '../accounts/users'
import { runAfterPeriod } from '../customers/schedule'
import { inBatches } from '../database/batches'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction, Store } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { claimMail, eraseUnclaimedMail } from '../mail/erase'
import type { ProfileTables } from './tables'

type Link = ProfileTables['accountLinks']

export const LINK_PATHS = { reset: '/account/reset', register: '/account/register' }
const LIFETIME = { reset: HOUR, register: DAY }

/** An address that never became an account leaves nothing behind. */
export const pruneLinksJob = defineServerJob('profile.pruneLinks', z.null(), (store) =>
  store.transaction((server) =>
    server.inCompany(PLATFORM.id, SYSTEM, async (platform): Promise<undefined> => {
      const links = await server.acrossCompanies
        .deleteFrom('accountLinks')
        .where('expiresAt', '<=', platform.now)
        .returning(['id', 'purpose'])
        .execute()
      const unclaimed = links.filter(({ purpose }) => purpose === 'register').map(({ id }) => id)
      for (const ids of inBatches(unclaimed)) await eraseUnclaimedMail(platform, ids)
    }),
  ),
)

/** Gives the link's address, or nothing if a link with this id has been issued before. */
export async function issueLink(
  { acrossCompanies }: ServerTransaction,
  { db, now, settings }: CompanyTransaction,
  link: Pick<Link, 'id' | 'purpose' | 'email'>,
): Promise<string | undefined> {
  const { token, tokenHash } = newToken('accountLink')
  const expiresAt = now + LIFETIME[link.purpose]
  const isNew = await acrossCompanies
    .insertInto('accountLinks')
    .values({ ...link, tokenHash, expiresAt })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning('id')
    .executeTakeFirst()
  await runAfterPeriod(db, pruneLinksJob, DAY, expiresAt)
  return isNew && `${settings.siteUrl}${LINK_PATHS[link.purpose]}?token=${token}`
}

/**
 * The address that a link proves, and its user. Whoever uses a link asks again under the platform's
 * lock, since another request may have been first.
 */
export async function readLink(
  db: Store['acrossCompanies'],
  { token, purpose, now }: { token: string; purpose: Link['purpose']; now: number },
) {
  const link = await db
    .selectFrom('accountLinks')
    .select('email')
    .where('tokenHash', '=', hashToken(token))
    .where('purpose', '=', purpose)
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  if (!link) throw refusal('link-expired')
  return { email: link.email, user: await findUser(db, link.email) }
}

/** Once a user has chosen a password, no link that was mailed before may choose another. */
export async function endLinks(
  { acrossCompanies }: ServerTransaction,
  platform: CompanyTransaction,
  user: { id: string; email: string },
): Promise<void> {
  const links = await acrossCompanies
    .deleteFrom('accountLinks')
    .where('email', '=', user.email)
    .returning('id')
    .execute()
  const mailIds = links.map(({ id }) => id)
  await claimMail(platform, mailIds, user.id)
}
