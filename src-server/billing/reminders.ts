import { z } from 'zod'
import { daysLeft, endOf } from '#shared/billing/subscription'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import type { CompanyTransaction } from '../database/company-transaction'
import type { Store } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { tellUser } from '../notifications/notices/tell-user'
import { dayFor, payers, type Payer } from './payer'
import { endsAt } from './status'
import { billingTerms } from './terms'

/** Only the lowest threshold that has been reached counts, so missed runs make one notice. */
async function remind(transaction: CompanyTransaction, payer: Payer, thresholds: number[]) {
  const { db, now } = transaction
  // It is read again under the company's lock, since a payment may have come in between.
  const subscription = await db.selectFrom('subscriptions').selectAll().executeTakeFirst()
  const end = subscription ? endOf(subscription) : null
  if (end === null) return
  const days = daysLeft(end, now)
  const reached = Math.min(...thresholds.filter((threshold) => days <= threshold))
  if (reached >= (subscription?.remindedDays ?? Infinity)) return
  await db.updateTable('subscriptions').set({ remindedDays: reached }).execute()
  await tellUser.enqueue(transaction, {
    userId: payer.ownerId,
    code: `subscription-ending:${payer.id}:${end}:${reached}`,
    key: 'subscription_ending',
    type: 'warning',
    params: { company: payer.name, days, date: dayFor(payer, end) },
  })
}

function endingWithin({ acrossCompanies, clock }: Store, days: number): Promise<Payer[]> {
  return payers(acrossCompanies)
    .innerJoin('subscriptions', 'subscriptions.companyId', 'companies.companyId')
    .where('owner.blockedAt', 'is', null)
    .where('owner.deletedAt', 'is', null)
    .where(endsAt, '>', clock())
    .where(endsAt, '<=', clock() + days * DAY)
    .execute()
}

export const reminderJob = defineServerJob('billing.remind', z.null(), async (store) => {
  const { enabled, reminderDays } = await billingTerms.read(store.acrossCompanies)
  const ending = enabled ? await endingWithin(store, Math.max(0, ...reminderDays)) : []
  for (const payer of ending) {
    await store.company(payer.id).write(SYSTEM, (company) => remind(company, payer, reminderDays))
  }
  return { againAt: (Math.floor(store.clock() / DAY) + 1) * DAY }
})

/** The job is queued once, in the platform company, and recurs from then on. */
export async function scheduleReminders(platform: CompanyTransaction): Promise<void> {
  const queued = platform.db.selectFrom('jobs').select('id').where('name', '=', reminderJob.name)
  if (!(await queued.executeTakeFirst())) await reminderJob.enqueue(platform, null)
}
