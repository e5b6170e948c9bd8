import { expect, test } from 'vitest'
import { testServer } from '../../support/server'
import { queued, syncedServer } from '../../support/sync-caller'

const write = (caller, body) => caller.request('POST', '/api/v2/tickets/1/messages', { body })

test('a key writes for the contact unless it says otherwise, and a user for the company', async () => {
  const { server, marta, ticket } = await syncedServer()

  await write(server, { body: 'Any news?' })
  await write(server, { body: 'We have it', author: 'agent' })
  const answer = await write(marta, { body: 'Corrected' })

  const { status, messages } = await server.readTicket(ticket)
  expect(status).toBe('wait-customer')
  expect(answer).toMatchObject({ status: 201, body: messages.at(-1) })
  expect(messages.slice(1)).toMatchObject([
    { author: 'contact', author_name: null },
    { author: 'agent', author_name: 'Shop' },
    { author: 'agent', author_name: 'Marta Kowal' },
  ])
})

test("a user cannot write in the contact's name", async () => {
  const { marta } = await syncedServer()

  expect(await write(marta, { body: 'Thanks!', author: 'contact' })).toMatchObject({
    status: 403,
    body: { code: 'cannot-speak-for-contact' },
  })
})

test("a note leaves a ticket resolved, and the contact's message reopens it", async () => {
  const { server, marta, ticket } = await syncedServer()
  await marta.push(queued('ticket.resolve', { ticketId: ticket.id }))

  const note = await write(server, { body: 'Order 17', internal: true })
  expect(note.body).toMatchObject({ author: 'agent', internal: true })
  expect((await server.readTicket(ticket)).status).toBe('resolved')

  await write(server, { body: 'Still wrong' })
  expect((await server.readTicket(ticket)).status).toBe('wait-moderator')
})

test('a locked ticket answers the contact with a conflict, and still takes an agent', async () => {
  const { server, marta, ticket } = await syncedServer()
  await marta.push(queued('ticket.setLocked', { ticketId: ticket.id, locked: true }))

  expect(await write(server, { body: 'Hello?' })).toMatchObject({
    status: 409,
    body: { code: 'ticket-locked' },
  })
  expect((await write(marta, { body: 'Closed' })).status).toBe(201)
  expect((await server.readTicket(ticket)).messages).toHaveLength(2)
})

test('HTML is kept as typed and served as JSON that a browser may not reinterpret', async () => {
  const server = await testServer()
  const html = '<script>alert(1)</script> & <b>bold</b>'
  await server.openTicket({ title: html, body: html })

  const { body, headers } = await server.request('GET', '/api/v2/tickets/1')

  expect(body).toMatchObject({ title: html, messages: [{ body: html }] })
  expect(headers.get('content-type')).toMatch(/^application\/json/)
  expect(headers.get('x-content-type-options')).toBe('nosniff')
})

test('NUL and half a surrogate pair become replacement characters in every text', async () => {
  const server = await testServer()
  const [typed, kept] = ['a\0b\ud83dc 😀', 'a\uFFFDb\uFFFDc 😀']
  const contact = { email: 'ana@example.com', name: typed }

  expect(await server.openTicket({ title: typed, body: typed, contact })).toMatchObject({
    title: kept,
    contact: { name: kept },
    messages: [{ body: kept }],
  })
})
