import { describe, expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { bodiesOnServer, oneConsole, testConsole } from '../../support/console'
import { testServer } from '../../support/server'
import { backUp } from '../../support/server-changes'

const pushedBy = (desk) => desk.network.requestsTo('push').flatMap(({ body }) => body.mutations)
const notesIn = async (server, ticket) => (await bodiesOnServer(server, ticket)).slice(1)

describe.each([
  ['with a new epoch', { newEpoch: true }],
  ['by putting its files back', { newEpoch: false }],
])('a server that is restored %s', (_, how) => {
  test('is offered confirmed changes again, once, and ahead of new ones', async () => {
    const { server, ticket, marta } = await oneConsole()
    await marta.note(ticket, 'In the backup')
    await marta.sync()
    const restore = await backUp(server)
    const lost = await marta.note(ticket, 'After the backup')
    await server.openTicket({ title: 'Gone for good' })
    await marta.sync()
    await marta.note(ticket, 'After the restore')

    await restore(how)
    await marta.sync()
    marta.restart()
    await marta.sync()

    const notes = ['In the backup', 'After the backup', 'After the restore']
    expect(await notesIn(server, ticket)).toEqual(notes)
    expect(pushedBy(marta).filter(({ id }) => id === lost)).toHaveLength(2)
    expect(await marta.outbox()).toEqual([])
    expect(await marta.search('gone')).toEqual([])
    expect(await marta.page()).toEqual(await (await testConsole(server)).page())
  })

  test('gets back a change that it applied just before', async () => {
    const { server, ticket, marta } = await oneConsole()
    const restore = await backUp(server)
    await marta.note(ticket, 'Applied, not pulled')
    marta.network.failNext('pull', 'drop-request', { after: 1 })
    await marta.sync()

    await restore(how)
    await marta.sync()

    expect(await notesIn(server, ticket)).toEqual(['Applied, not pulled'])
    expect(await marta.outbox()).toEqual([])
  })

  test('gets its changes back from a console whose cache is gone', async () => {
    const { server, ticket, marta } = await oneConsole()
    const restore = await backUp(server)
    await marta.note(ticket, 'After the backup')
    await marta.sync()
    await marta.command('sync.rebuildCache')

    await restore(how)
    await marta.sync()

    expect(await notesIn(server, ticket)).toEqual(['After the backup'])
  })

  test('leaves nothing of a head start that came before', async () => {
    const server = await testServer()
    const restore = await backUp(server)
    await server.openTicket()
    const marta = await testConsole(server, { synced: false })
    marta.network.failNext('pull', 'drop-request')
    await marta.sync()
    expect(await marta.titles()).toHaveLength(1)

    await restore(how)
    await marta.sync()

    expect(await marta.titles()).toEqual([])
  })
})

test('a restore between a pull and a push changes no order', async () => {
  const { server, ticket, marta } = await oneConsole()
  const restore = await backUp(server)
  await marta.note(ticket, 'First')
  await marta.sync()
  await marta.note(ticket, 'Second')
  marta.network.delayNext('push', () => restore({ newEpoch: true }))

  await marta.sync()

  expect(await notesIn(server, ticket)).toEqual(['First', 'Second'])
})

test('a confirmed change is forgotten after 30 days', async () => {
  const { server, ticket, marta } = await oneConsole()
  const restore = await backUp(server)
  for (const note of ['Old', 'Recent']) {
    await marta.note(ticket, note)
    await marta.sync()
    server.clock.advance(16 * DAY)
  }
  await marta.sync()

  await restore({ newEpoch: true })
  await marta.sync()

  expect(await notesIn(server, ticket)).toEqual(['Recent'])
})
