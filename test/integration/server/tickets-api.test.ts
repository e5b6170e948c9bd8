import { expect, test } from 'vitest'
import { testServer } from '../../support/server'

test('a ticket made with an API key gets the next number and waits for an agent', async () => {
  const server = await testServer()
  await server.openTicket()
  const body = { title: 'Refund', body: 'Charged twice', contact: { email: 'Ana@Example.com' } }

  const created = await server.request('POST', '/api/v2/tickets', { body })

  expect(created.status).toBe(201)
  expect(created.body).toMatchObject({
    number: 2,
    status: 'wait-moderator',
    contact: { email: 'ana@example.com' },
    messages: [{ author: 'contact', body: 'Charged twice' }],
  })
  expect(await server.readTicket(created.body)).toEqual(created.body)
})
