import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { HOUR } from '#shared/time/clock'
import { hashToken } from '../accounts/tokens'
import { findUser } from '../accounts/users'
import { networkOf, requireAllowance, spendAllowance } from '../customers/rate-limit'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction, Store } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { mailAboutAccount } from './account-mail'
import { issueLink } from './links'

const PER_EMAIL = { name: 'account-links-by-email', most: 5, period: HOUR }
const PER_NETWORK = { name: 'account-links-by-network', most: 20, period: HOUR }

const requestSchema = z.object({
  id: z.string(),
  wish: z.enum(['reset', 'register']),
  email: z.string(),
  locale: z.string().optional(),
})

type LinkRequest = z.infer<typeof requestSchema>

/** Someone who registers twice has most likely forgotten their password. */
async function mailLink(
  server: ServerTransaction,
  platform: CompanyTransaction,
  { id, wish, email, locale }: LinkRequest,
): Promise<undefined> {
  const user = await findUser(server.acrossCompanies, email)
  if (!user && wish === 'reset') return
  const link = await issueLink(server, platform, { id, email, purpose: user ? 'reset' : wish })
  if (!link) return
  const addressee = {
    email,
    contactId: user?.id ?? null,
    name: user?.name ?? null,
    locale: user?.locale ?? locale ?? null,
  }
  const kind = user && wish === 'register' ? 'registeredAlready' : wish
  await mailAboutAccount(platform, addressee, { id, kind, link })
  if (user) platform.emit({ type: 'user.passwordResetRequested', userId: user.id })
}

export const mailLinkJob = defineServerJob('profile.mailLink', requestSchema, (store, request) =>
  store.transaction((server) =>
    server.inCompany(PLATFORM.id, SYSTEM, (platform) => mailLink(server, platform, request)),
  ),
)

/** A job looks the address up later, so neither the answer nor its timing gives an account away. */
export async function requestLink(
  store: Store,
  request: Omit<LinkRequest, 'id'>,
  networkAddress: string,
): Promise<void> {
  const platform = store.company(PLATFORM.id)
  const now = store.clock()
  const uses = [
    { limit: PER_EMAIL, subject: hashToken(request.email), now },
    { limit: PER_NETWORK, subject: networkOf(networkAddress), now },
  ]
  for (const use of uses) await requireAllowance(platform.db, use)
  await platform.write(SYSTEM, async (transaction) => {
    for (const use of uses) await spendAllowance(transaction.db, use)
    await mailLinkJob.enqueue(transaction, { ...request, id: randomUUID() })
  })
}
