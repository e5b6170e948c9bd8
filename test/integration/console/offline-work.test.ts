import { expect, test } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { bodiesOnServer, oneConsole, syncInTurn, twoConsoles } from '../../support/console'

test('work done offline is there after a restart, and reaches a colleague once', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const quick = await marta.tag('quick')
  await server.stop()

  await marta.reply(ticket, 'The invoice is corrected.')
  await marta.change('ticket.addLabel', ticket, { tagId: quick.id })
  await marta.resolve(ticket)
  marta.restart()
  await marta.sync()

  const done = { status: 'resolved', tagIds: [quick.id], preview: 'The invoice is corrected.' }
  expect(await marta.status()).toMatchObject({ connection: 'offline', pending: 3, stuck: 0 })
  expect(await marta.row(ticket)).toMatchObject({ ...done, sync: 'pending' })
  expect(await marta.search('invoice')).toEqual([ticket.title])

  await server.start()
  await syncInTurn(marta, omar)

  expect(await marta.status()).toMatchObject({ connection: 'online', pending: 0, download: null })
  expect(await omar.row(ticket)).toMatchObject({ ...done, sync: null })
  expect(await omar.bodies(ticket)).toEqual(['Please correct it.', 'The invoice is corrected.'])
  expect((await omar.detail(ticket)).timeline.map(({ field }) => field)).toEqual(['tag', 'status'])
  expect(await marta.detail(ticket)).toEqual(await omar.detail(ticket))
})

test('"Work offline" sends nothing, and outlasts a restart', async () => {
  const { server, ticket, marta } = await oneConsole()
  const pulls = marta.network.requestsTo('pull').length

  await marta.goOffline()
  await marta.reply(ticket, 'Later')
  marta.restart()
  await marta.sync()

  expect(await marta.status()).toMatchObject({ connection: 'paused', pending: 1 })
  expect(marta.network.requestsTo('pull')).toHaveLength(pulls)
  expect(marta.network.requestsTo('push')).toEqual([])

  await marta.goOnline()
  await marta.sync()
  expect(await bodiesOnServer(server, ticket)).toContain('Later')
})

test('a ticket made offline gets its number, and keeps its replies', async () => {
  const { server, marta } = await oneConsole()
  const made = await marta.createTicket('Call back', 'About the tariff.')
  await marta.note(made, 'She prefers mornings.')
  expect(await marta.row(made)).toMatchObject({ number: null, status: 'wait-customer' })
  expect(await marta.search('tariff')).toEqual(['Call back'])
  await server.openTicket({ title: 'Came first' })

  await marta.sync()

  expect(await marta.row(made)).toMatchObject({ number: 3, sync: null })
  expect(await marta.bodies(made)).toEqual(['About the tariff.', 'She prefers mornings.'])
  expect(await marta.search('tariff')).toEqual(['Call back'])
  expect((await marta.query('tickets.counts')).all).toBe(3)
  expect(await marta.query('contacts.suggest', { text: ' LE' })).toMatchObject([
    { email: 'lena@example.com', number: 2 },
  ])
})

test('an hour of colleagues’ work arrives in one round', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const other = await server.openTicket({ title: 'Lost parcel' })
  await omar.sync()
  await omar.reply(other, 'We are looking.')
  await omar.resolve(ticket)
  await omar.sync()
  server.clock.advance(HOUR)

  await marta.sync()

  expect(await marta.page()).toEqual(await omar.page())
  expect((await marta.status()).lastSyncedAt).toBe(server.clock())
})

test('more changes than fit in a batch go out in order', async () => {
  const { server, ticket, marta } = await oneConsole()
  const notes = Array.from({ length: 120 }, (_, index) => `Note ${index}`)
  const long = Array.from({ length: 8 }, (_, index) => `${index}${'語'.repeat(99_999)}`)
  for (const body of [...notes, ...long]) await marta.note(ticket, body)

  await marta.sync()

  expect((await bodiesOnServer(server, ticket)).slice(1)).toEqual([...notes, ...long])
  expect((await marta.status()).pending).toBe(0)
})
