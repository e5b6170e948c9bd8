import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { oneConsole, problemsFrom, syncInTurn, twoConsoles } from '../../support/console'
import { seedTickets } from '../../support/seed-tickets'
import { changeAll, selectAll, undo } from '../../support/triage'

const many = (count, fields = {}) => Array.from({ length: count }, () => fields)
const total = async (desk, filter) => (await desk.page(filter, 0, 1)).total

test('all that a search matches can be selected, beyond the thousand that it lists', async () => {
  const { server, marta } = await oneConsole()
  await seedTickets(server.company, many(1005, { title: 'Lottery' }))
  await marta.sync()
  await expect
    .poll(async () => (await marta.page({ search: 'lottery' })).indexing, { timeout: 30_000 })
    .toBe(false)

  expect(await marta.page({ search: 'lottery' })).toMatchObject({ total: 1000, capped: true })
  expect(await selectAll(marta, { search: 'lottery' })).toHaveLength(1005)
})

test('a range runs between two tickets in either direction', async () => {
  const { server, marta } = await oneConsole()
  await seedTickets(server.company, many(5))
  await marta.sync()
  const ids = (await marta.page()).tickets.map(({ id }) => id)
  const range = (...between) => marta.query('selection.ids', { filter: { view: 'all' }, between })

  expect(await range(ids[4], ids[1])).toEqual(ids.slice(1, 5))
  expect(await range(randomUUID(), ids[2])).toEqual([ids[2]])
})

test('one undo takes back a bulk change that is partly sent, each to its own value', async () => {
  const { server, marta, omar } = await twoConsoles()
  await seedTickets(server.company, [
    ...many(110, { priority: 'low' }),
    ...many(3, { priority: 'high' }),
  ])
  await marta.sync()
  const selected = await selectAll(marta)
  const raise = (tickets) => changeAll(marta, tickets, 'ticket.setPriority', { priority: 'high' })
  const sent = await raise(selected.slice(0, -5))
  await syncInTurn(marta, omar)
  const unsent = await raise(selected.slice(-5))
  expect([...sent, ...unsent]).toHaveLength(111)
  expect(await total(marta, { priority: 'high' })).toBe(114)

  expect(await undo(marta, ...sent, ...unsent)).toBe(111)
  expect(await marta.status()).toMatchObject({ pending: sent.length })
  await syncInTurn(marta, omar)

  expect(await total(omar, { priority: 'low' })).toBe(110)
  expect(await total(omar, { priority: 'high' })).toBe(3)
})

test.each([
  ['has', true],
  ['has not', false],
])('a bulk resolve is held where a customer wrote, which the console %s', async (_, hears) => {
  const { server, ticket, marta } = await oneConsole()
  await server.openTicket()
  await marta.sync()
  const selected = await selectAll(marta)
  await server.customerWrites(ticket, 'Wait')
  if (hears) await marta.sync()

  await changeAll(marta, selected, 'ticket.resolve')
  await marta.sync()

  expect(await marta.outbox()).toMatchObject([
    { state: 'held', subjectId: ticket.id, unseen: [{ body: 'Wait' }] },
  ])
  expect(await total(marta, { view: 'resolved' })).toBe(1)
})

test('a ticket that is gone stops no other, and bad arguments queue nothing', async () => {
  const { ticket, marta } = await oneConsole()
  const tickets = [randomUUID(), ticket.id].map((id) => ({ id, seenVersion: null }))
  const set = (priority) =>
    marta.command('outbox.addForTickets', {
      name: 'ticket.setPriority',
      args: { priority },
      tickets,
    })

  expect(await problemsFrom(set('urgent'))).toMatchObject([{ field: 'priority' }])
  expect(await set('high')).toMatchObject({ refused: [{ code: 'ticket-not-found' }] })
  expect(await marta.outbox()).toMatchObject([{ subjectId: ticket.id }])
})

test('the outbox gives a part of a long queue, and what is held wherever it stands', async () => {
  const { server, ticket, marta } = await oneConsole()
  await seedTickets(server.company, many(5))
  await marta.sync()
  await server.customerWrites(ticket, 'Wait')
  await marta.resolve(ticket)
  await marta.sync()
  await changeAll(marta, await selectAll(marta), 'ticket.setLocked', { locked: true })

  const items = await marta.query('outbox.list', { limit: 2 })

  expect(items.map(({ state }) => state)).toEqual(['held', 'pending', 'pending'])
})

test('assigning many sends the assignee five notices, and no mail', async () => {
  const { server, marta, omar } = await twoConsoles()
  await seedTickets(server.company, many(20))
  await marta.sync()
  const rowsOf = (table) => server.company.db.selectFrom(table).select('id').execute()
  const mails = await rowsOf('mails')

  await changeAll(marta, await selectAll(marta), 'ticket.assign', { assigneeId: omar.id })
  await syncInTurn(marta, omar)

  expect(await total(omar, { view: 'mine' })).toBe(21)
  expect(await rowsOf('inboxItems')).toHaveLength(5)
  expect(await rowsOf('mails')).toEqual(mails)
})
