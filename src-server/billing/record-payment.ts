import { formatMoney } from '#shared/billing/money'
import type { Outcome, PaymentReport, PaymentStatus } from '#shared/billing/payment'
import { endAfterPayment, endOf } from '#shared/billing/subscription'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction, Store } from '../database/store'
import { tellUser } from '../notifications/notices/tell-user'
import { dayFor, findPayer, languageOf, type Payer } from './payer'
import type { StoredPayment } from './tables'
import { billingTerms } from './terms'

interface Books {
  readonly server: ServerTransaction
  readonly platform: CompanyTransaction
}

/** The platform's lock makes reports take turns, which is why a success counts only once. */
function inBooks<Result>(store: Store, actor: Actor, work: (books: Books) => Promise<Result>) {
  return store.transaction((server) =>
    server.inCompany(PLATFORM.id, actor, (platform) => work({ server, platform })),
  )
}

function findPayment({ platform }: Books, id: string): Promise<StoredPayment | undefined> {
  return platform.db.selectFrom('payments').selectAll().where('id', '=', id).executeTakeFirst()
}

function announce({ platform }: Books, payment: StoredPayment, before: PaymentStatus | null) {
  const { id: paymentId, payerId, payerName, amount, currency, status: after } = payment
  const facts = { paymentId, payerId, payerName, amount, currency }
  platform.emit({ type: 'payment.recorded', ...facts, before, after })
}

async function extend({ db, now, emit }: CompanyTransaction, { id, plan, period }: StoredPayment) {
  const stored = await db.selectFrom('subscriptions').selectAll().executeTakeFirst()
  const subscription = stored ?? { trialEndsAt: null, paidUntil: null }
  const after = endAfterPayment(subscription, period, now)
  const renewed = { plan, period, paidUntil: after, remindedDays: null }
  if (stored) await db.updateTable('subscriptions').set(renewed).execute()
  else await db.insertInto('subscriptions').values(renewed).execute()
  const before = endOf(subscription)
  emit({ type: 'subscription.extended', paymentId: id, plan, period, before, after })
  return after
}

function tellOwner({ platform }: Books, payer: Payer, payment: StoredPayment): Promise<void> {
  const { id, paidUntil } = payment
  const params = { company: payer.name, amount: formatMoney(payment, languageOf(payer)) }
  return tellUser.enqueue(platform, {
    userId: payer.ownerId,
    code: `payment:${id}`,
    ...(paidUntil === null
      ? { key: 'subscription_unpaid', type: 'warning', params }
      : { key: 'subscription_paid', params: { ...params, date: dayFor(payer, paidUntil) } }),
  })
}

/** The payment of a company that has been deleted is still settled, and extends nothing. */
async function settle(books: Books, payment: StoredPayment, status: Outcome) {
  const { server, platform } = books
  const payer = await findPayer(server.acrossCompanies, payment.payerId)
  const paidUntil =
    payer && status === 'success'
      ? await server.inCompany(payer.id, platform.actor, (company) => extend(company, payment))
      : null
  const { id, gatewayResponse } = payment
  const changes = { status, paidUntil, gatewayResponse, settledAt: platform.now }
  await platform.db.updateTable('payments').set(changes).where('id', '=', id).execute()
  const settled = { ...payment, ...changes }
  announce(books, settled, 'pending')
  if (payer) await tellOwner(books, payer, settled)
  return settled
}

/** A repeat changes nothing, and neither does a `pending` that arrives after the outcome. */
async function advance(books: Books, payment: StoredPayment, status: PaymentStatus, answer = '') {
  if (status === 'pending' || status === payment.status) return payment
  if (payment.status !== 'pending') {
    throw refusal('payment-settled', { params: { status: payment.status } })
  }
  return settle(books, { ...payment, gatewayResponse: answer || payment.gatewayResponse }, status)
}

async function open(books: Books, report: PaymentReport): Promise<StoredPayment> {
  const { server, platform } = books
  const { company_id: slug, discount_reason, gateway_response, ...fields } = report
  const payer = await findPayer(server.acrossCompanies, slug)
  if (!payer) throw refusal('company-not-found', { field: 'company_id', params: { slug } })
  const { plans } = await platform.readChoice(billingTerms)
  if (!plans.includes(report.plan)) {
    throw refusal('unknown-plan', { field: 'plan', params: { options: plans.join(', ') } })
  }
  const payment: StoredPayment = {
    ...fields,
    status: 'pending',
    payerId: payer.id,
    payerName: payer.name,
    discountReason: discount_reason,
    gatewayResponse: gateway_response,
    createdAt: platform.now,
    settledAt: null,
    paidUntil: null,
  }
  await platform.db.insertInto('payments').values(payment).execute()
  announce(books, payment, null)
  return payment
}

function isAbout(report: PaymentReport, payment: StoredPayment): boolean {
  const fixed = ['plan', 'period', 'amount', 'currency'] as const
  return (
    report.company_id === payment.payerId && fixed.every((name) => report[name] === payment[name])
  )
}

/** Records a payment, or the outcome of one that is known by this id. */
export function reportPayment(store: Store, actor: Actor, report: PaymentReport) {
  return inBooks(store, actor, async (books) => {
    const payment = (await findPayment(books, report.id)) ?? (await open(books, report))
    if (!isAbout(report, payment)) throw refusal('id-taken', { field: 'id' })
    return advance(books, payment, report.status, report.gateway_response)
  })
}

export function settlePayment(store: Store, actor: Actor, id: string, status: Outcome) {
  return inBooks(store, actor, async (books) => {
    const payment = await findPayment(books, id)
    if (!payment) throw refusal('payment-not-found')
    return advance(books, payment, status)
  })
}
