import { expect, test } from 'vitest'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { testServer } from '../../support/server'

const headers = { 'idempotency-key': 'order-17' }

function open(server, { title = 'Refund', token = undefined } = {}) {
  const body = { title, body: 'Charged twice', contact: { email: 'ana@example.com' } }
  return server.request('POST', '/api/v2/tickets', { body, headers, token })
}

test('a ticket sent again under one key, at once or later, is made once', async () => {
  const server = await testServer()

  const answers = [...(await Promise.all([open(server), open(server)])), await open(server)]

  for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body])
  expect((await server.request('GET', '/api/v2/tickets')).body.data).toHaveLength(1)
})

test('a message sent again under one key is added once', async () => {
  const server = await testServer()
  const ticket = await server.openTicket()
  const send = (name) =>
    server.request('POST', `/api/v2/tickets/${name}/messages`, { body: { body: 'Hi' }, headers })

  expect((await send(ticket.number)).body).toEqual((await send(ticket.id)).body)
  expect((await server.readTicket(ticket)).messages).toHaveLength(2)
})

test('a key that comes back with a different request is refused', async () => {
  const server = await testServer()
  await open(server)

  expect(await open(server, { title: 'Invoice' })).toMatchObject({
    status: 422,
    body: { code: 'idempotency-key-reused' },
  })
})

test('a request with a bad field does not use its key up', async () => {
  const server = await testServer()

  expect((await open(server, { title: '' })).status).toBe(422)
  expect((await open(server)).status).toBe(201)
})

test('two integrations can use the same key', async () => {
  const server = await testServer()
  await open(server)

  const other = await open(server, { token: await createApiKey(server.company, 'Billing') })

  expect(other.body.number).toBe(2)
})
