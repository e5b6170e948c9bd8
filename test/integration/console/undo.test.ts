import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { oneConsole, syncInTurn, twoConsoles } from '../../support/console'
import { undo } from '../../support/triage'

const rowOf = async (desk, ticket) => ({ ...(await desk.detail(ticket)).ticket, lastPosition: 0 })
const tagId = async (desk, name) => ({ tagId: (await desk.tag(name)).id })

const changes = [
  ['ticket.setStatus', () => ({ status: 'wait-customer' })],
  ['ticket.resolve', () => ({})],
  ['ticket.setPriority', () => ({ priority: 'high' })],
  ['ticket.assign', (desk) => ({ assigneeId: desk.id })],
  ['ticket.addLabel', (desk) => tagId(desk, 'quick')],
  ['ticket.addCategory', (desk) => tagId(desk, 'Billing')],
  ['ticket.classify', () => ({ classification: 'bug' })],
  ['ticket.snooze', () => ({ until: null })],
  ['ticket.setLocked', () => ({ locked: true })],
]

test('a change that has not left is dropped, and leaves no trace', async () => {
  const { ticket, marta } = await oneConsole()
  const before = await marta.detail(ticket)
  await marta.goOffline()

  for (const [name, argsFor] of changes) {
    const id = await marta.change(name, ticket, await argsFor(marta))
    expect(await marta.detail(ticket), name).not.toEqual(before)
    expect(await undo(marta, id), name).toBe(1)
    expect(await marta.detail(ticket), name).toEqual(before)
  }
  expect(await marta.outbox()).toEqual([])
})

test('a change that was sent is answered by its opposite, for everyone', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const before = await rowOf(marta, ticket)

  for (const [name, argsFor] of changes) {
    server.clock.advance(HOUR)
    const id = await marta.change(name, ticket, await argsFor(marta))
    await marta.sync()
    expect(await undo(marta, id), name).toBe(1)
    expect(await rowOf(marta, ticket), name).toEqual(before)
    await syncInTurn(marta, omar)
    expect(await rowOf(omar, ticket), name).toEqual(before)
  }
})

test('reopening, and taking a label off, can be undone too', async () => {
  const { ticket, marta } = await oneConsole()
  const quick = await tagId(marta, 'quick')
  await marta.change('ticket.addLabel', ticket, quick)
  await marta.resolve(ticket)
  await marta.sync()
  const before = await rowOf(marta, ticket)
  const ids = [
    await marta.change('ticket.reopen', ticket),
    await marta.change('ticket.removeLabel', ticket, quick),
  ]
  await marta.sync()

  await undo(marta, ...ids)
  await marta.sync()

  expect(await rowOf(marta, ticket)).toEqual(before)
})

test('undoing a resolve brings back the snooze that it ended, every time', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.change('ticket.snooze', ticket, { until: server.clock() + HOUR })
  const before = await rowOf(marta, ticket)

  for (const round of ['first', 'second']) {
    const id = await marta.resolve(ticket)
    await marta.sync()
    await undo(marta, id)
    await marta.sync()
    expect(await rowOf(marta, ticket), round).toEqual(before)
  }
})

test.each([
  ['has', true, 0],
  ['has not', false, 1],
])('a colleague’s later change stays, if the console %s heard of it', async (_, hears, undone) => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const id = await marta.change('ticket.setPriority', ticket, { priority: 'high' })
  await syncInTurn(marta, omar)
  await omar.change('ticket.setPriority', ticket, { priority: 'low' })
  await omar.sync()
  if (hears) await marta.sync()

  expect(await undo(marta, id)).toBe(undone)
  await marta.sync()

  expect((await server.readTicket(ticket)).priority).toBe('low')
  expect((await marta.row(ticket)).priority).toBe('low')
  expect(await marta.outbox()).toEqual([])
})

test('an undo brings back what the change replaced on the server, seen or not', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await omar.change('ticket.assign', ticket, { assigneeId: omar.id })
  await omar.sync()
  const id = await marta.change('ticket.assign', ticket, { assigneeId: marta.id })
  await marta.sync()

  await undo(marta, id)
  await marta.sync()

  expect((await server.readTicket(ticket)).assignee.name).toBe('Omar')
})

test('undoing a reopening does not resolve a ticket on which the customer has written', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.resolve(ticket)
  const id = await marta.change('ticket.reopen', ticket)
  await marta.sync()
  await server.customerWrites(ticket, 'One more thing')

  await undo(marta, id)
  await marta.sync()

  expect((await server.readTicket(ticket)).status).toBe('wait-moderator')
})

test('a resolve that is undone on its way, and then held, asks for no decision', async () => {
  const { server, ticket, marta } = await oneConsole()
  await server.customerWrites(ticket, 'One more thing')
  const id = await marta.resolve(ticket)
  marta.network.failNext('push', 'lose-answer')
  await marta.sync()
  expect(await marta.outbox()).toMatchObject([{ state: 'pending', canDiscard: false }])

  await undo(marta, id)
  await marta.sync()

  expect(await marta.outbox()).toEqual([])
})

test('nobody undoes a colleague’s change, a sent reply, or what never was', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const undoneId = await marta.change('ticket.setPriority', ticket, { priority: 'high' })
  const replyId = await marta.reply(ticket, 'Done', { resolve: true })
  await syncInTurn(marta, omar)

  await omar.change('ticket.undo', ticket, { undoneId })
  expect(await undo(marta, replyId, randomUUID())).toBe(0)
  await syncInTurn(omar, marta)

  expect(await server.readTicket(ticket)).toMatchObject({ priority: 'high', status: 'resolved' })
})
