import { expect, test } from 'vitest'
import { PUSH_BATCH_LIMIT } from '#shared/sync/protocol'
import { colleague, queued, queuedReply, syncedServer } from '../../support/sync-caller'

const repliesTo = async (server, ticket) =>
  (await server.readTicket(ticket)).messages.slice(1).map(({ body }) => body)

test("a batch applies in order, at the server's time whatever the console's clock says", async () => {
  const { server, marta, ticket } = await syncedServer()
  const batch = [
    { ...queuedReply(ticket, 'First'), madeAt: Date.UTC(2099, 0) },
    { ...queuedReply(ticket, 'Second'), madeAt: Date.UTC(1999, 0) },
  ]

  const outcomes = await marta.push(...batch)

  expect(outcomes).toMatchObject(batch.map(({ id }) => ({ id, status: 'applied' })))
  // The entry in the activity log takes the version after the change.
  expect(outcomes[1].version + 1).toBe((await marta.pull({})).version)
  expect(await repliesTo(server, ticket)).toEqual(['First', 'Second'])
  expect(Date.parse((await server.readTicket(ticket)).last_message_at)).toBe(server.clock())
})

test('a repeat gets the same answer and does not undo what came after', async () => {
  const { server, marta, ticket } = await syncedServer()
  const raise = queued('ticket.setPriority', { ticketId: ticket.id, priority: 'high' })
  const first = await marta.push(raise)
  await marta.push(queued('ticket.setPriority', { ticketId: ticket.id, priority: 'low' }))
  const { version } = await marta.pull({})

  expect(await marta.push(raise)).toEqual(first)

  expect((await marta.pull({})).version).toBe(version)
  expect((await server.readTicket(ticket)).priority).toBe('low')
})

test('a batch that arrives several times at once is applied once', async () => {
  const { server, marta, ticket } = await syncedServer()
  const batch = [queuedReply(ticket, 'First'), queuedReply(ticket, 'Second')]

  const answers = await Promise.all([1, 2, 3, 4].map(() => marta.push(...batch)))

  for (const outcomes of answers) expect(outcomes).toEqual(answers[0])
  expect(await repliesTo(server, ticket)).toEqual(['First', 'Second'])
})

test('a reply that missed a message stays held, and sending anyway is a new mutation', async () => {
  const { server, marta, ticket } = await syncedServer()
  const { body: missed } = await server.customerWrites(ticket, 'Never mind')
  const reply = queuedReply(ticket, 'Done', { lastSeenMessageId: ticket.messages[0].id })
  const held = [{ id: reply.id, status: 'held', problems: [{ code: 'conversation-moved' }] }]

  expect(await marta.push(reply)).toEqual(held)
  expect(await marta.push(reply)).toEqual(held)
  expect(await repliesTo(server, ticket)).toEqual(['Never mind'])

  await marta.push(queued(reply.name, { ...reply.args, lastSeenMessageId: missed.id }))
  expect(await repliesTo(server, ticket)).toEqual(['Never mind', 'Done'])
})

test('of two agents who answer at once, one is held', async () => {
  const { server, marta, ticket } = await syncedServer()
  const seen = { lastSeenMessageId: ticket.messages[0].id }

  const answers = await Promise.all(
    [marta, await colleague(server)].map((agent) => agent.push(queuedReply(ticket, 'Hi', seen))),
  )

  expect(answers.map(([{ status }]) => status).sort()).toEqual(['applied', 'held'])
})

test('rejected mutations say why, and block nothing behind them', async () => {
  const { server, marta, ticket } = await syncedServer()

  const outcomes = await marta.push(
    queued('ticket.teleport', {}),
    queued('ticket.reply', null),
    queuedReply(ticket, ' '),
    queuedReply({ id: crypto.randomUUID() }, 'Lost'),
    queuedReply(ticket, 'Fine'),
  )

  expect(outcomes).toMatchObject([
    { status: 'rejected', problems: [{ code: 'unknown-mutation' }] },
    { status: 'rejected', problems: [{ code: 'required' }] },
    { status: 'rejected', problems: [{ code: 'required', field: 'body' }] },
    { status: 'rejected', problems: [{ code: 'ticket-not-found' }] },
    { status: 'applied' },
  ])
  expect(await repliesTo(server, ticket)).toEqual(['Fine'])
})

test("a mutation's id cannot be used for another change or by another member", async () => {
  const { server, marta, ticket } = await syncedServer()
  const reply = queuedReply(ticket, 'Mine')
  await marta.push(reply)
  const reused = [{ status: 'rejected', problems: [{ code: 'idempotency-key-reused' }] }]

  expect(await marta.push({ ...queuedReply(ticket, 'Other'), id: reply.id })).toMatchObject(reused)
  expect(await (await colleague(server)).push(reply)).toMatchObject(reused)
})

test('a mutation that the database fails on leaves no trace, and can be sent again', async () => {
  const { server, marta, ticket } = await syncedServer()
  const rename = (from, to) =>
    server.store.acrossCompanies.schema.alterTable(from).renameTo(to).execute()
  const resolving = queuedReply(ticket, 'Done', { resolve: true })
  const body = { epoch: marta.epoch, mutations: [resolving] }

  await rename('timeline_entries', 'away')
  expect((await marta.request('POST', '/api/v2/sync/push', { body })).status).toBe(500)
  expect(await server.readTicket(ticket)).toEqual(ticket)

  await rename('away', 'timeline_entries')
  expect(await marta.push(resolving)).toMatchObject([{ status: 'applied' }])
})

test('a push from another epoch applies nothing and learns the present one', async () => {
  const { server, marta, ticket } = await syncedServer()
  const body = { epoch: 'before-the-restore', mutations: [queuedReply(ticket, 'Hello')] }

  const answer = await marta.request('POST', '/api/v2/sync/push', { body })

  expect(answer.body).toEqual({ epoch: marta.epoch, outcomes: [] })
  expect(await repliesTo(server, ticket)).toEqual([])
})

test('a batch over the limit is refused as a whole', async () => {
  const { marta, ticket } = await syncedServer()
  const mutations = Array.from({ length: PUSH_BATCH_LIMIT + 1 }, () => queuedReply(ticket, 'Hi'))
  const body = { epoch: marta.epoch, mutations }

  const answer = await marta.request('POST', '/api/v2/sync/push', { body })

  expect(answer).toMatchObject({ status: 422, body: { errors: [{ field: 'mutations' }] } })
})
