import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { LIFETIME } from '#shared/presence/presence'
import { startServer } from '../../../src-server/server'
import { readCounter, VERSION } from '../../../src-server/sync/counters'
import { colleagueConsole, testConsole, twoConsoles } from '../../support/console'
import { onPostgres, temporaryDatabase } from '../../support/database'
import { addCompany, testServer, testStore } from '../../support/server'
import { memberWith } from '../../support/team'

const LIVE = { autoSync: true }
const seenBy = (desk) => expect.poll(() => desk.query('presence.list'), { timeout: 15_000 })
const report = (desk, { id }, activity) =>
  desk.command('presence.report', { ticketId: id, activity })

test('a colleague is seen to come, type and go, and the feed knows nothing of it', async () => {
  const { server, ticket, marta, omar } = await twoConsoles(LIVE)
  const version = await readCounter(server.company.db, VERSION)

  await report(omar, ticket, 'viewing')
  await seenBy(marta).toEqual([{ userId: omar.id, ticketId: ticket.id, activity: 'viewing' }])
  await report(omar, ticket, 'replying')
  await seenBy(marta).toMatchObject([{ activity: 'replying' }])
  expect(await omar.query('presence.list')).toEqual([])
  await Promise.all([report(omar, ticket, 'viewing'), report(omar, ticket, null)])
  await seenBy(marta).toEqual([])

  expect(await readCounter(server.company.db, VERSION)).toBe(version)
})

test('a console that falls silent stops typing, and then leaves', async () => {
  const { server, ticket, marta, omar } = await twoConsoles(LIVE)
  await report(omar, ticket, 'noting')
  omar.quit()
  await seenBy(marta).toMatchObject([{ activity: 'noting' }])

  server.clock.advance(LIFETIME.typing)
  await seenBy(marta).toMatchObject([{ activity: 'viewing' }])
  server.clock.advance(LIFETIME.viewing)
  await seenBy(marta).toEqual([])
})

test('offline there is no presence and nothing is queued; online it is back', async () => {
  const { ticket, marta, omar } = await twoConsoles(LIVE)
  await report(omar, ticket, 'viewing')
  await seenBy(marta).toHaveLength(1)

  await marta.goOffline()
  await seenBy(marta).toEqual([])
  await report(marta, ticket, 'viewing')
  expect(await marta.outbox()).toEqual([])
  expect(marta.network.requestsTo('presence')).toEqual([])

  await marta.goOnline()
  await seenBy(marta).toHaveLength(1)
})

test('only those of the company who may see tickets take part', async () => {
  const { server, ticket, marta, omar } = await twoConsoles(LIVE)
  await addCompany(server.store, 'Other', 'zoe@example.com')
  const zoe = await testConsole(server, { ...LIVE, email: 'zoe@example.com' })
  await expect.poll(() => zoe.network.isOpen('events')).toBe(true)
  const ben = await memberWith(server, 'Ben', ['broadcasts.view'])
  const body = { ticketId: ticket.id, activity: 'viewing' }

  expect(await ben.tries('POST', 'sync/presence', body)).toBe('forbidden')
  await report(zoe, ticket, 'replying')
  await report(marta, ticket, 'viewing')
  await seenBy(omar).toMatchObject([{ userId: marta.id }])
  expect(await zoe.query('presence.list')).toEqual([])

  const { id } = omar
  await marta.call('members.setException', {
    id,
    permission: 'tickets.view',
    exception: 'revocation',
  })
  await seenBy(omar).toEqual([])
})

test('one member is on eight tickets at most', async () => {
  const { marta, omar } = await twoConsoles(LIVE)
  const tickets = Array.from({ length: 10 }, () => ({ id: randomUUID() }))

  for (const ticket of tickets) await report(omar, ticket, 'viewing')

  await seenBy(marta).toContainEqual(expect.objectContaining({ ticketId: tickets[9].id }))
  expect(await marta.query('presence.list')).toHaveLength(8)
})

test.runIf(onPostgres)('colleagues on different nodes see each other', async () => {
  const database = await temporaryDatabase()
  const server = await testServer({ database })
  const store = await testStore({ database, clock: server.clock })
  const second = await startServer(store, { host: '127.0.0.1', port: 0 })
  onTestFinished(() => second.close())
  const ticket = await server.openTicket()
  const marta = await testConsole(server, LIVE)
  const omar = await colleagueConsole({ ...server, url: second.url }, 'Omar', LIVE)

  await report(omar, ticket, 'replying')
  await seenBy(marta).toMatchObject([{ userId: omar.id, activity: 'replying' }])
  await report(omar, ticket, null)
  await seenBy(marta).toEqual([])
})
