import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { DAY } from '#shared/time/clock'
import { billingServer } from '../../support/billing'
import { addCompany, addMember, OWNER } from '../../support/server'
import { MAIL_FROM, testSmtp } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'

async function withGateway(options = {}) {
  const server = await billingServer(options)
  await server.setTerms({ enabled: true })
  const { key } = (await server.operator('POST', 'gateway-keys', { name: 'Payline' })).body
  const report = (id, fields, token = key) =>
    server.request('PUT', `/api/v2/payments/${id}`, { body: server.payment(fields), token })
  return { ...server, report, gatewayKey: key }
}

test('a payment goes from pending to success, and extends once however it is repeated', async () => {
  const smtp = await testSmtp()
  const server = await withGateway({ env: smtp.env })
  const pending = await server.report('pi_1', { status: 'pending', gateway_response: 'waiting' })
  expect(pending.body).toMatchObject({ status: 'pending', settled_at: null, paid_until: null })
  expect(await server.billingOf()).toMatchObject({ status: 'trial', total_paid: [] })

  const success = () => server.report('pi_1', { gateway_response: '{"ok":true}' })
  const answers = await Promise.all(Array.from({ length: 8 }, success))
  answers.push(await server.report('pi_1', { status: 'pending' }))

  // The trial would have run until 16 March.
  const end = '2026-04-16T09:00:00.000Z'
  const paid = { status: 'success', paid_until: end, gateway_response: '{"ok":true}' }
  for (const answer of answers) expect(answer).toMatchObject({ status: 200, body: paid })
  expect(await server.billingOf()).toEqual({
    status: 'active',
    plan: 'Standard',
    period: 'month',
    ends_at: end,
    total_paid: [{ amount: 4900, currency: 'EUR' }],
    last_paid_at: '2026-03-02T09:00:00.000Z',
  })
  expect(await server.told()).toMatchObject([
    {
      title: 'Payment received for Acme',
      body: 'We have received €49.00. The subscription now runs until April 16, 2026.',
    },
  ])
  const mails = smtp.received.filter(({ subject }) => subject.includes('Payment'))
  expect(mails).toMatchObject([{ recipients: [OWNER], from: { value: [{ address: MAIL_FROM }] } }])

  const failure = await server.report('pi_1', { status: 'failed' })
  expect(failure).toMatchObject({ status: 409, body: { code: 'payment-settled' } })
  const another = await server.report('pi_1', { amount: 100 })
  expect(another.body.errors).toMatchObject([{ code: 'id-taken', field: 'id' }])
})

test('payments that arrive together each count once, and a late one starts from its own day', async () => {
  const server = await withGateway()
  await Promise.all(['a', 'b', 'c', 'a', 'b', 'c'].map((id) => server.report(id)))
  expect((await server.billingOf()).ends_at).toBe('2026-06-16T09:00:00.000Z')

  server.clock.advance(Date.UTC(2027, 0, 31) - server.clock())
  expect((await server.billingOf()).status).toBe('expired')
  expect((await server.report('d')).body.paid_until).toBe('2027-02-28T00:00:00.000Z')
})

test('an operator marks a pending payment as failed, which extends nothing and is final', async () => {
  const server = await withGateway()
  await server.pay({ id: 'inv-7', status: 'pending', amount: 4900, currency: 'jpy' })
  const settle = (id, status) => server.operator('PATCH', `payments/${id}`, { status })

  expect((await settle('inv-7', 'failed')).body).toMatchObject({ status: 'failed' })
  expect((await settle('inv-7', 'success')).status).toBe(409)
  expect((await settle('inv-8', 'success')).status).toBe(404)
  expect(await server.billingOf()).toMatchObject({ status: 'trial', total_paid: [] })
  expect(await server.told()).toMatchObject([{ body: expect.stringContaining('¥4,900') }])
})

test('a bad report names its field and records nothing', async () => {
  const server = await withGateway()
  const mistakes = [
    [{ amount: 49.9 }, 'amount'],
    [{ amount: -1 }, 'amount'],
    [{ currency: 'EURO' }, 'currency'],
    [{ plan: 'Gold' }, 'plan'],
    [{ period: 'week' }, 'period'],
    [{ discount: 500 }, 'discount_reason'],
    [{ discount_code: 'X' }, 'discount_code'],
    [{ company_id: randomUUID() }, 'company_id'],
    [{ company_id: PLATFORM.id }, 'company_id'],
  ]
  for (const [fields, field] of mistakes) {
    expect((await server.report('p', fields)).body.errors).toMatchObject([{ field }])
  }
  expect((await server.read('payments')).total).toBe(0)
})

test("a gateway's key reports payments and does nothing else, until it is revoked", async () => {
  const server = await withGateway()
  const token = server.gatewayKey
  expect((await server.report('p', {}, server.key)).status).toBe(403)
  expect((await server.as(OWNER)('PUT', 'payments/p', server.payment())).status).toBe(403)
  for (const path of ['tickets', 'contacts/ana', 'invitations', 'mail']) {
    expect((await server.request('GET', `/api/v2/${path}`, { token })).status).toBe(403)
  }
  expect((await server.request('GET', '/api/v2/payments', { token })).status).toBe(401)

  const { data: keys } = await server.read('gateway-keys')
  expect(keys).toMatchObject([{ name: 'Payline' }])
  expect((await server.operator('DELETE', `gateway-keys/${keys[0].id}`)).status).toBe(204)
  expect((await server.report('p')).status).toBe(401)
  expect((await server.read('gateway-keys')).data).toEqual([])
})

test("one list has all companies' payments, and a company sees only its own", async () => {
  const server = await withGateway()
  const other = await addCompany(server.store, 'Żuraw', 'zofia@example.com')
  await server.pay({ id: 'first', discount: 100, discount_reason: 'SPRING', gateway_response: 'x' })
  server.clock.advance(DAY)
  await server.pay({ id: 'second', company_id: other.id, currency: 'USD', amount: 3200 })
  await server.pay({ id: 'third', company_id: other.id, amount: 100 })
  await server.pay({ id: 'unpaid', company_id: other.id, status: 'failed' })
  const ids = async (query) => (await server.read(`payments?${query}`)).data.map(({ id }) => id)

  expect((await server.read('payments')).total_paid).toEqual([
    { amount: 5000, currency: 'EUR' },
    { amount: 3200, currency: 'USD' },
  ])
  expect(await ids('search=zuraw&status=success')).toEqual(['third', 'second'])
  expect(await ids('search=first')).toEqual(['first'])

  const own = (await server.as(OWNER)('GET', 'subscription')).body
  expect(own).toMatchObject({ status: 'active', payments: { total: 1 } })
  expect(own.payments.data[0]).toMatchObject({ id: 'first', discount_reason: 'SPRING' })
  expect(own.payments.data[0]).not.toHaveProperty('gateway_response')
  const { email } = await addMember(server.store, server.company, 'Omar', ['tickets.view'])
  expect((await server.as(email)('GET', 'subscription')).status).toBe(403)
})

test('payments outlast their company, and one that was pending can still be settled', async () => {
  const server = await withGateway()
  await server.report('old')
  await server.report('late', { status: 'pending' })
  expect((await server.as(OWNER)('DELETE', 'company', { name: 'Acme' })).status).toBe(204)
  await runDueJobs(server)

  expect((await server.report('late')).body).toMatchObject({ status: 'success', paid_until: null })
  expect(await server.read('payments?search=acme')).toMatchObject({
    data: [{ company_name: 'Acme' }, { company_name: 'Acme' }],
    total_paid: [{ amount: 9800, currency: 'EUR' }],
  })
  expect(await server.names()).toEqual([])
})
