import { expect, test } from 'vitest'
import { testServer } from '../../support/server'
import { queued, syncedServer } from '../../support/sync-caller'

const TICKETS = '/api/v2/tickets'

test('a ticket made with an API key gets the next number and waits for an agent', async () => {
  const server = await testServer()
  await server.openTicket()
  const body = { title: 'Refund', body: 'Charged twice', contact: { email: 'Ana@Example.com' } }

  const created = await server.request('POST', TICKETS, { body })

  expect(created.status).toBe(201)
  expect(created.body).toMatchObject({
    number: 2,
    status: 'wait-moderator',
    contact: { email: 'ana@example.com' },
    messages: [{ author: 'contact', body: 'Charged twice' }],
  })
  expect(await server.readTicket(created.body)).toEqual(created.body)
})

const numbersOf = ({ body }) => body.data.map(({ number }) => number)

test('a ticket is found at its Location, by its id in either case, and by its number', async () => {
  const server = await testServer()
  const body = { title: 'Refund', body: 'Twice', contact: { email: 'ana@example.com' } }
  const { body: ticket, headers } = await server.request('POST', TICKETS, { body })

  for (const path of [
    headers.get('location'),
    `${TICKETS}/${ticket.id.toUpperCase()}`,
    `${TICKETS}/1`,
  ]) {
    expect((await server.request('GET', path)).body).toEqual(ticket)
  }
})

test('a contact whose name is null is a contact without a name', async () => {
  const server = await testServer()

  const ticket = await server.openTicket({ contact: { email: 'ana@example.com', name: null } })

  expect(ticket.contact).toMatchObject({ email: 'ana@example.com', name: null })
})

test('tickets opened at once get a number each and share one contact', async () => {
  const server = await testServer()

  const tickets = await Promise.all(Array.from({ length: 8 }, () => server.openTicket()))

  expect(tickets.map(({ number }) => number).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
  expect(new Set(tickets.map(({ contact }) => contact.id)).size).toBe(1)
})

test('pages run from the newest ticket down, and a new ticket does not shift them', async () => {
  const server = await testServer()
  for (let count = 0; count < 4; count++) await server.openTicket()

  const first = await server.request('GET', `${TICKETS}?limit=2`)
  await server.openTicket()
  const second = await server.request('GET', `${TICKETS}?limit=2&cursor=${first.body.next_cursor}`)

  expect([numbersOf(first), numbersOf(second)]).toEqual([
    [4, 3],
    [2, 1],
  ])
  expect(second.body.next_cursor).toBeNull()
})

test('the list filters by status and by priority', async () => {
  const server = await testServer()
  await server.openTicket({ priority: 'high' })
  await server.openTicket({ priority: 'high', author: 'agent' })
  await server.openTicket()
  const list = async (query) => numbersOf(await server.request('GET', `${TICKETS}?${query}`))

  expect(await list('priority=high')).toEqual([2, 1])
  expect(await list('priority=high&status=wait-moderator')).toEqual([1])
  expect(await list('status=resolved')).toEqual([])
})

test('a ticket shows its categories, labels and assignee by name', async () => {
  const { server, marta, ticket } = await syncedServer()
  const settings = (await marta.drain('settings')).changes
  const idOf = (preset) => settings.find(({ row }) => row.preset === preset).id
  const assigneeId = settings.find(({ entity }) => entity === 'member').id

  await marta.push(
    queued('ticket.addCategory', { ticketId: ticket.id, tagId: idOf('bug_report') }),
    queued('ticket.addLabel', { ticketId: ticket.id, tagId: idOf('quick') }),
    queued('ticket.assign', { ticketId: ticket.id, assigneeId }),
  )

  expect(await server.readTicket(ticket)).toMatchObject({
    classification: 'bug',
    categories: ['Bug report'],
    labels: ['quick'],
    assignee: { name: 'Marta Kowal' },
  })
})
