import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { blockOf } from '#shared/accounts/block'
import { subscriptionStatuses } from '#shared/billing/subscription'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY } from '#shared/time/clock'
import { listCompanies } from '../../../src-server/billing/list-companies'
import { findRow } from '../../../src-server/sync/row-codec'
import { billingServer } from '../../support/billing'
import { addCompany, addMember, OWNER } from '../../support/server'

test('billing is off at first, and each company gets one trial however it is switched', async () => {
  const server = await billingServer()
  const endOf = async (company) => (await server.billingOf(company)).ends_at.slice(0, 10)
  expect(await server.billingOf()).toBeNull()

  server.clock.advance(30 * DAY)
  await server.setTerms({ enabled: true })
  expect(await server.billingOf()).toMatchObject({ status: 'trial' })
  expect(await endOf()).toBe('2026-04-15')

  await server.setTerms({ trial_days: 5 })
  const born = await addCompany(server.store, 'Born while on', 'ana@example.com')
  expect(await endOf(born)).toBe('2026-04-06')

  await server.setTerms({ enabled: false })
  const late = await addCompany(server.store, 'Born while off', 'ben@example.com')
  server.clock.advance(30 * DAY)
  expect((await server.request('GET', '/api/v2/tickets')).status).toBe(200)
  await server.setTerms({ enabled: true })
  expect([await endOf(), await endOf(late)]).toEqual(['2026-04-15', '2026-05-06'])
  expect((await server.billingOf()).status).toBe('expired')
  expect((await server.request('GET', '/api/v2/tickets')).body.code).toBe('first-payment-required')

  await server.setTerms({ trial_days: 0 })
  const untried = await addCompany(server.store, 'No trial', 'cem@example.com')
  expect(await server.billingOf(untried)).toMatchObject({ status: 'never_activated' })
})

test('a subscription is expiring from exactly 7 days before its end, or as the setting says', async () => {
  const server = await billingServer()
  await server.setTerms({ enabled: true })
  const end = Date.parse((await server.pay()).body.paid_until)
  const statusAt = async (time) => {
    server.clock.advance(time - server.clock())
    return (await server.billingOf()).status
  }
  expect(await statusAt(end - 7 * DAY - 1)).toBe('active')
  expect(await statusAt(end - 7 * DAY)).toBe('expiring')
  await server.setTerms({ expiring_days: 2 })
  expect(await statusAt(end - 3 * DAY)).toBe('active')
  expect(await statusAt(end - 1)).toBe('expiring')
  expect(await statusAt(end)).toBe('expired')
})

test('the filter, the badge and the block agree about any subscription', async () => {
  const { store, company, clock, setTerms } = await billingServer()
  await setTerms({ enabled: true })
  const now = clock()
  const time = fc
    .tuple(fc.constantFrom(-7, 0, 7, 30), fc.integer({ min: -1, max: 1 }))
    .map(([days, offset]) => now + days * DAY + offset)
  const maybe = fc.option(time, { freq: 3 })
  const list = (status) => listCompanies(store, { status, sort: 'expiry', order: 'asc', page: 1 })

  const agree = fc.asyncProperty(maybe, maybe, async (trialEndsAt, paidUntil) => {
    const subscription = { trialEndsAt, paidUntil }
    await company.db.updateTable('subscriptions').set(subscription).execute()
    const badge = (await list()).data[0].billing.status
    for (const status of subscriptionStatuses) {
      expect((await list(status)).total).toBe(status === badge ? 1 : 0)
    }
    const block = blockOf({ user: 'active', owner: 'active', subscription, now })
    expect(block !== null).toBe(['never_activated', 'expired'].includes(badge))
  })
  await fc.assert(agree, { seed: 5, numRuns: 40 })
})

test('the list filters, searches and sorts, and compares totals in one currency', async () => {
  const server = await billingServer()
  const { store, clock, names, pay } = server
  await server.setTerms({ enabled: true, plans: ['Standard', 'Plus'] })
  clock.advance(DAY)
  const crane = await addCompany(store, 'Żuraw 100%', 'ana+shop@example.com')
  await crane.write(SYSTEM, async ({ db, feed }) => {
    await feed.put('company', [{ ...(await findRow(db, 'company', crane.id)), country: 'PL' }])
  })
  clock.advance(DAY)
  const yen = await addCompany(store, '田中商店', 'tanaka@example.com')
  for (const name of ['Omar', 'Pia']) await addMember(store, crane, name)
  await addMember(store, yen, 'Omar')
  await pay({ company_id: crane.id, plan: 'Plus', period: 'year', amount: 300 })
  await pay({ company_id: crane.id, plan: 'Plus', amount: 200 })
  await pay({ company_id: yen.id, amount: 400 })
  await pay({ company_id: yen.id, amount: 90_000, currency: 'JPY' })
  await pay({ amount: 99_000, status: 'failed' })
  await server.signIn('pia@example.com')

  const [acme, zuraw, tanaka] = ['Acme', 'Żuraw 100%', '田中商店']
  const expected = {
    '': [tanaka, zuraw, acme],
    'order=asc': [acme, zuraw, tanaka],
    'sort=members': [zuraw, tanaka, acme],
    'sort=expiry&order=asc': [acme, tanaka, zuraw],
    'sort=total_paid': [zuraw, tanaka, acme],
    'sort=total_paid&currency=JPY': [tanaka, acme, zuraw],
    'status=trial': [acme],
    'plan=Plus': [zuraw],
    'country=pl': [zuraw],
    'created_from=2026-03-03&created_before=2026-03-04': [zuraw],
    'ends_from=2026-04-01&ends_before=2027-01-01': [tanaka],
    'search=ZURAW': [zuraw],
    'search=中商': [tanaka],
    'search=ana%2Bshop@example': [zuraw],
    'search=%25': [zuraw],
    "search='": [],
    'page=2': [],
  }
  for (const [query, found] of Object.entries(expected)) {
    expect([query, await names(query)]).toEqual([query, found])
  }

  const list = await server.read('companies')
  expect(list).toMatchObject({ total: 3, countries: ['PL'], currencies: ['EUR', 'JPY'] })
  expect(list.data[0].billing.total_paid).toEqual([
    { amount: 400, currency: 'EUR' },
    { amount: 90_000, currency: 'JPY' },
  ])
  const seen = new Date(clock()).toISOString()
  expect(await server.read(`companies/${crane.id}`)).toMatchObject({
    owner: { email: 'ana+shop@example.com', state: 'active' },
    member_count: 3,
    last_active_at: seen,
    members: [{}, { name: 'Omar', last_active_at: null }, { name: 'Pia', last_active_at: seen }],
  })
  expect((await server.as(OWNER)('GET', 'companies')).status).toBe(403)
})
