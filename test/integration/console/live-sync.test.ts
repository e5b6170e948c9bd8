import { expect, test } from 'vitest'
import { bodiesOnServer, oneConsole, twoConsoles } from '../../support/console'

const LIVE = { autoSync: true, synced: false }
/** Shorter than the interval of polling, so that only a wake-up or a retry can be the cause. */
const eventually = (read) => expect.poll(read, { timeout: 25_000 })

async function untilListening(desk) {
  await eventually(desk.status).toMatchObject({ connection: 'online', download: null })
  await eventually(() => desk.network.isOpen('events')).toBe(true)
}

test('changes reach every console with nobody asking', async () => {
  const { server, ticket, marta, omar } = await twoConsoles(LIVE)
  await untilListening(marta)
  await untilListening(omar)

  await server.customerWrites(ticket, 'Any news?')
  await eventually(() => marta.bodies(ticket)).toContain('Any news?')
  await marta.reply(ticket, 'Done')

  await eventually(() => omar.bodies(ticket)).toEqual(['Please correct it.', 'Any news?', 'Done'])
  await eventually(marta.outbox).toEqual([])
})

test('a console notices that the server has stopped, and comes back with it', async () => {
  const { server, ticket, marta } = await oneConsole(LIVE)
  await untilListening(marta)

  await server.stop()
  await eventually(marta.status).toMatchObject({ connection: 'offline' })
  await marta.reply(ticket, 'Done')
  await server.start()

  await eventually(() => bodiesOnServer(server, ticket)).toContain('Done')
  await untilListening(marta)
  await server.customerWrites(ticket, 'Thanks')
  await eventually(() => marta.bodies(ticket)).toContain('Thanks')
})

test('a push that fails is tried again unasked', async () => {
  const { server, ticket, marta } = await oneConsole(LIVE)
  await untilListening(marta)
  marta.network.failNext('push', 'unavailable')

  await marta.reply(ticket, 'Done')

  await eventually(() => bodiesOnServer(server, ticket)).toContain('Done')
})

test('an event stream that fails to open is tried again before the next poll', async () => {
  const { marta } = await oneConsole(LIVE)
  marta.network.failNext('events', 'unavailable')

  await untilListening(marta)

  expect(marta.network.requestsTo('events')).toHaveLength(2)
})

test('working offline closes the event stream, and going online catches up', async () => {
  const { server, ticket, marta } = await oneConsole(LIVE)
  await untilListening(marta)

  await marta.goOffline()
  await eventually(() => marta.network.isOpen('events')).toBe(false)
  await server.customerWrites(ticket, 'Any news?')
  expect((await marta.status()).connection).toBe('paused')
  await marta.goOnline()

  await eventually(() => marta.bodies(ticket)).toContain('Any news?')
})
