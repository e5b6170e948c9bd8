import { expect, test } from 'vitest'
import { streams } from '#shared/sync/streams'
import { twoConsoles } from '../../support/console'
import { testServer } from '../../support/server'
import { removeMember, setGrants } from '../../support/server-changes'
import {
  colleague,
  queued,
  queuedLabel,
  queuedReply,
  syncedServer,
} from '../../support/sync-caller'

test('each pushed mutation needs its own permission', async () => {
  const { server, ticket } = await syncedServer()
  const omar = await colleague(server, ['tickets.view', 'tickets.reply'])

  const outcomes = await omar.push(
    queued('ticket.setPriority', { ticketId: ticket.id, priority: 'high' }),
    queuedReply(ticket, 'Hello'),
  )

  expect(outcomes).toMatchObject([
    {
      status: 'rejected',
      problems: [{ code: 'forbidden', params: { permission: 'tickets.edit' } }],
    },
    { status: 'applied' },
  ])
  expect((await server.readTicket(ticket)).priority).toBe('standard')
})

test('a reply that was queued before the permission was lost is refused, and its text kept', async () => {
  const { server, ticket, omar } = await twoConsoles()
  await omar.reply(ticket, 'Written in time')

  await setGrants(server, omar, ['tickets.view'])
  await omar.sync()

  expect(await omar.outbox()).toMatchObject([
    { state: 'rejected', problems: [{ code: 'forbidden' }], args: { body: 'Written in time' } },
  ])
  expect(await server.readTicket(ticket)).toEqual(ticket)
})

test('a member without grants syncs the settings, their own inbox and nothing else', async () => {
  const { server } = await syncedServer()
  const omar = await colleague(server, [])

  const { pages } = await omar.pull(Object.fromEntries(streams.map((name) => [name, null])))

  expect(pages.map(({ stream }) => stream)).toEqual(['settings', 'inbox'])
  expect(await omar.headStart()).toEqual(pages[0].changes)
})

test('an API key cannot change settings', async () => {
  const { server, marta } = await syncedServer()
  const body = { epoch: marta.epoch, mutations: [queuedLabel('VIP')] }

  const pushed = await server.request('POST', '/api/v2/sync/push', { body })

  expect(pushed.body.outcomes).toMatchObject([{ problems: [{ code: 'forbidden' }] }])
})

test('a member who is removed loses access at once', async () => {
  const server = await testServer()
  const omar = await colleague(server)

  await removeMember(
    server,
    (await omar.headStart()).find(({ row }) => row.name === 'Omar'),
  )

  expect(await omar.request('GET', '/api/v2/tickets')).toMatchObject({
    status: 403,
    body: { code: 'no-membership' },
  })
})
