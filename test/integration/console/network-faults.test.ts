import { expect, test } from 'vitest'
import { bodiesOnServer, oneConsole, problemsFrom } from '../../support/console'

const CONVERSATION = ['Please correct it.', 'Done']

test.each([
  ['drop-request', 'offline', 'unreachable'],
  ['lose-answer', 'offline', 'unreachable'],
  ['cut-answer', 'offline', 'unreachable'],
  ['unavailable', 'failing', 'server-busy'],
  ['portal', 'failing', 'not-a-server'],
])('a push that meets "%s" is sent again, and gives one message', async (fault, ...expected) => {
  const [connection, code] = expected
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  marta.network.failNext('push', fault)

  await marta.sync()

  expect(await marta.status()).toMatchObject({ connection, problem: { code }, pending: 1 })
  expect(await marta.bodies(ticket)).toEqual(CONVERSATION)

  marta.restart()
  await marta.sync()

  expect(await marta.status()).toMatchObject({ connection: 'online', problem: null, pending: 0 })
  expect(await marta.bodies(ticket)).toEqual(CONVERSATION)
  expect(await bodiesOnServer(server, ticket)).toEqual(CONVERSATION)
})

test('a reply whose answer was lost shows once while it is both pulled and pending', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  marta.network.failNext('push', 'lose-answer')
  await marta.sync()
  await server.customerWrites(ticket, 'Thanks')

  marta.network.failNext('push', 'drop-request')
  await marta.sync()

  expect(await marta.bodies(ticket)).toEqual([...CONVERSATION, 'Thanks'])
  await marta.sync()
  expect(await marta.outbox()).toEqual([])
})

test('a change stays pending, and on screen, until a pull has passed it', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  marta.network.failNext('pull', 'drop-request', { after: 1 })
  await marta.sync()
  marta.restart()

  expect(await marta.row(ticket)).toMatchObject({ preview: 'Done', sync: 'pending' })

  await marta.sync()
  expect(await marta.row(ticket)).toMatchObject({ preview: 'Done', sync: null })
  expect(marta.network.requestsTo('push')).toHaveLength(1)
})

test('a change that the server may have cannot be taken back', async () => {
  const { ticket, marta } = await oneConsole()
  const id = await marta.reply(ticket, 'Done')
  marta.network.failNext('push', 'lose-answer')
  await marta.sync()

  expect(await marta.outbox()).toMatchObject([{ canDiscard: false }])
  for (const name of ['outbox.undo', 'outbox.discard']) {
    expect(await problemsFrom(marta.command(name, { id }))).toEqual([{ code: 'already-sent' }])
  }
})

test('behind a captive portal nothing is lost, and a reply can still be taken back', async () => {
  const { ticket, marta } = await oneConsole()
  marta.network.failAll('portal')
  await marta.reply(ticket, 'Done')

  await marta.sync()

  expect((await marta.status()).problem).toEqual({ code: 'not-a-server' })
  expect(await marta.bodies(ticket)).toEqual(CONVERSATION)
  expect(await marta.outbox()).toMatchObject([{ state: 'pending', canDiscard: true }])
})

test('a change made while a push is in flight goes out in the same round', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  marta.network.delayNext('push', () => marta.note(ticket, 'Meanwhile'))

  await marta.sync()

  expect(await bodiesOnServer(server, ticket)).toEqual([...CONVERSATION, 'Meanwhile'])
  expect(await marta.outbox()).toEqual([])
})

test('quitting while a push is in flight gives one message', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  marta.network.delayNext('push', () => marta.restart())
  await marta.sync()

  await marta.sync()

  expect(await bodiesOnServer(server, ticket)).toEqual(CONVERSATION)
  expect(await marta.outbox()).toEqual([])
})
