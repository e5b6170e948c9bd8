import { sql, type Kysely } from 'kysely'
import { isoTime } from '#shared/api/fields'
import { PAGE_SIZE, type PaymentQuery } from '#shared/billing/endpoints'
import type { Payment } from '#shared/billing/payment'
import type { AllTables } from '../database/tables'
import { foundAmong } from './quick-search'
import type { StoredPayment } from './tables'

/** Only for rows of one currency. PostgreSQL would give the sum as text. */
export const sumOfAmounts = sql<number>`cast(coalesce(sum(payments.amount), 0) as bigint)`

export function presentPayment(payment: StoredPayment): Payment {
  const { id, status, plan, period, amount, currency, discount, method } = payment
  return {
    ...{ id, status, plan, period, amount, currency, discount, method },
    company_id: payment.payerId,
    company_name: payment.payerName,
    discount_reason: payment.discountReason,
    gateway_response: payment.gatewayResponse,
    created_at: isoTime(payment.createdAt),
    settled_at: isoTime(payment.settledAt),
    paid_until: isoTime(payment.paidUntil),
  }
}

async function conditionsOf(db: Kysely<AllTables>, { search }: PaymentQuery) {
  if (!search) return []
  const names = db.selectFrom('payments').select(['payerId as id', 'payerName']).distinct()
  const ofCompany = foundAmong('payerId', await names.execute(), search)
  return [sql<boolean>`(${ofCompany} or id = ${search})`]
}

/** Newest first, with what the matching payments brought in, by currency. */
export async function listPayments(db: Kysely<AllTables>, query: PaymentQuery) {
  const conditions = await conditionsOf(db, query)
  const matching = db
    .selectFrom('payments')
    .where((eb) => eb.and({ payerId: query.company_id, status: query.status }))
    .where((eb) => eb.and(conditions))
  const payments = await matching
    .selectAll()
    .orderBy('createdAt', 'desc')
    .orderBy('id', 'desc')
    .limit(PAGE_SIZE)
    .offset((query.page - 1) * PAGE_SIZE)
    .execute()
  const { total } = await matching
    .select((eb) => eb.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  const totals = await matching
    .select(['currency', sumOfAmounts.as('amount')])
    .where('status', '=', 'success')
    .groupBy('currency')
    .orderBy('currency')
    .execute()
  return { data: payments.map(presentPayment), total, total_paid: totals }
}
