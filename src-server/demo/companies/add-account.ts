import { addPeriods } from '#shared/billing/subscription'
import type { Company } from '#shared/companies/company'
import { PLATFORM } from '#shared/companies/platform'
import { DAY, HOUR } from '#shared/time/clock'
import type { StoredPayment } from '../../billing/tables'
import type { ServerTransaction } from '../../database/store'
import { stableId } from '../random'

type Charge = Pick<StoredPayment, 'plan' | 'period' | 'amount' | 'currency' | 'method'> &
  Partial<Pick<StoredPayment, 'discount' | 'discountReason'>> & { readonly times?: number }

/** A company's history with the operator. Without payments, `daysLeft` are those of its trial. */
export interface Account {
  readonly daysLeft: number | null
  /** Oldest first, and without a gap. */
  readonly paid: readonly Charge[]
  /** One more attempt like the last payment, which has not succeeded. */
  readonly latest?: Partial<StoredPayment>
}

/** Newest first, each made shortly before the period that it bought. */
function paymentsUntil(end: number, company: Company, { paid }: Account): StoredPayment[] {
  const charges = paid.flatMap(({ times = 1, ...charge }) =>
    Array.from({ length: times }, () => charge),
  )
  let start = end
  return charges.reverse().map((charge, index) => {
    const paidUntil = start
    start = addPeriods(paidUntil, charge.period, -1)
    const at = start - 30 * HOUR
    return {
      ...{ discount: 0, discountReason: '', ...charge },
      id: stableId(`payment ${company.slug} ${index}`),
      payerId: company.id,
      payerName: company.name,
      status: 'success',
      gatewayResponse: charge.method === 'card' ? '{"outcome":"approved"}' : '',
      createdAt: at,
      settledAt: at,
      paidUntil,
    }
  })
}

function attemptAfter(last: StoredPayment, at: number, fields: Partial<StoredPayment>) {
  const settledAt = fields.status === 'pending' ? null : at
  const unpaid = { id: stableId(`after ${last.id}`), gatewayResponse: '', paidUntil: null }
  return { ...last, ...unpaid, createdAt: at, settledAt, ...fields }
}

export async function addAccount(server: ServerTransaction, company: Company, account: Account) {
  const { acrossCompanies: db, now } = server
  if (account.daysLeft === null) return
  const end = now + account.daysLeft * DAY - HOUR
  const payments = paymentsUntil(end, company, account)
  const [last] = payments
  const subscription = last
    ? { plan: last.plan, period: last.period, paidUntil: end }
    : { trialEndsAt: end }
  await db
    .insertInto('subscriptions')
    .values({ companyId: company.id, ...subscription })
    .execute()
  if (!last) return
  if (account.latest) payments.push(attemptAfter(last, Math.min(end, now) - DAY, account.latest))
  const rows = payments.map((payment) => ({ ...payment, companyId: PLATFORM.id }))
  await db.insertInto('payments').values(rows).execute()
}
