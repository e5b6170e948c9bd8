import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import type { ServerTransaction } from '../database/store'
import { billingTerms } from './terms'

async function startTrial({ db, now, emit, readChoice }: CompanyTransaction): Promise<void> {
  const { enabled, trialDays } = await readChoice(billingTerms)
  if (!enabled || trialDays === 0) return
  const endsAt = now + trialDays * DAY
  await db.insertInto('subscriptions').values({ trialEndsAt: endsAt }).execute()
  emit({ type: 'trial.started', endsAt })
}

export const startTrialOfNewCompany: Subscriber = async (transaction, { type }) => {
  if (type === 'company.created' && transaction.companyId !== PLATFORM.id) {
    await startTrial(transaction)
  }
}

/** For each company that has had neither a trial nor a payment. Call `lockPlatform` before. */
export async function startMissingTrials(server: ServerTransaction, actor: Actor): Promise<void> {
  const companies = await server.acrossCompanies
    .selectFrom('companies')
    .leftJoin('subscriptions', 'subscriptions.companyId', 'companies.companyId')
    .select('companies.id')
    .where('kind', '!=', 'platform')
    .where('subscriptions.companyId', 'is', null)
    .execute()
  for (const { id } of companies) await server.inCompany(id, actor, startTrial)
}
