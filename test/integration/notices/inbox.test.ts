import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { oneConsole, problemsFrom, syncInTurn, twoConsoles } from '../../support/console'
import { runDueJobs } from '../../support/sync-caller'
import { rowsOf } from './support'

async function twoInboxes() {
  const { server, ticket, marta, omar } = await twoConsoles()
  const assign = (by, to) => by.change('ticket.assign', ticket, { assigneeId: to?.id ?? null })
  return {
    server,
    ticket,
    marta,
    omar,
    assign,
    inboxOf: (desk, page = 1) => desk.query('inbox.page', { page, size: 2, now: server.clock() }),
    async handToOmar(times = 1) {
      for (let count = 0; count < times; count++) {
        await assign(marta, null)
        await assign(marta, omar)
      }
      await syncInTurn(marta, omar)
    },
  }
}

test('a member hears when someone else assigns them a ticket, and nobody else does', async () => {
  const { ticket, marta, omar, assign, inboxOf, handToOmar } = await twoInboxes()
  await assign(marta, marta)
  await handToOmar()

  const { entries, unread } = await inboxOf(omar)
  expect([unread, (await inboxOf(marta)).total]).toEqual([1, 0])
  expect(entries).toMatchObject([
    {
      notice: { key: 'ticket_assigned', params: { name: 'Marta Kowal', number: 1 } },
      ticket: { id: ticket.id, title: 'Wrong VAT number' },
    },
  ])

  await marta.add('inbox.markRead', { itemId: entries[0].id })
  await marta.add('inbox.markAllRead', { upToNumber: 100 })
  await syncInTurn(marta, omar)
  expect((await inboxOf(omar)).unread).toBe(1)
})

test('"mark all as read" holds at once, offline and after a restart, and spares later ones', async () => {
  const { server, omar, inboxOf, handToOmar } = await twoInboxes()
  await handToOmar(3)
  const { entries } = await inboxOf(omar)
  expect(await inboxOf(omar, 9)).toMatchObject({ page: 2, total: 3, entries: [{}] })
  await omar.goOffline()

  await omar.add('inbox.markRead', { itemId: entries[0].id })
  expect((await inboxOf(omar)).unread).toBe(2)
  await omar.command('inbox.readAll')
  expect((await inboxOf(omar)).unread).toBe(0)
  await handToOmar()
  omar.restart()
  expect((await inboxOf(omar)).unread).toBe(0)
  await omar.goOnline()
  await omar.sync()

  expect(await inboxOf(omar)).toMatchObject({
    total: 4,
    unread: 1,
    entries: [{ readAt: null }, {}],
  })
  expect((await rowsOf(server, 'inboxItems')).filter(({ readAt }) => !readAt)).toHaveLength(1)
})

test('an expired notice no longer shows, and reading it offline troubles nobody', async () => {
  const { server, omar, inboxOf, handToOmar } = await twoInboxes()
  await handToOmar()
  const [{ id }] = (await inboxOf(omar)).entries
  server.clock.advance(15 * DAY)
  await omar.sync()
  await omar.add('inbox.markRead', { itemId: id })

  server.clock.advance(15 * DAY)
  expect((await inboxOf(omar)).total).toBe(0)
  await runDueJobs(server)
  await omar.sync()

  expect([await rowsOf(server, 'inboxItems'), await omar.outbox()]).toEqual([[], []])
})

test('a member’s notice keeps nothing of an erased ticket', async () => {
  const { server, marta, omar, inboxOf, handToOmar } = await twoInboxes()
  await handToOmar()
  const [contact] = await rowsOf(server, 'contacts')

  await marta.add('contact.delete', { contactId: contact.id })
  await syncInTurn(marta, omar)

  const inbox = await inboxOf(omar)
  expect(inbox.entries).toMatchObject([{ ticket: null }])
  const kept = [inbox, await rowsOf(server, 'inboxItems'), await rowsOf(server, 'notifications')]
  expect(JSON.stringify(kept)).not.toMatch(/VAT|Jonas/i)
})

test('the console learns that mail goes to files, and remembers it offline', async () => {
  const { server, marta } = await oneConsole()
  expect(await marta.query('mail.status')).toBe(null)

  await marta.command('mail.check')
  await marta.goOffline()
  marta.restart()

  expect(await problemsFrom(marta.command('mail.check'))).toEqual([{ code: 'needs-connection' }])
  expect(await marta.query('mail.status')).toMatchObject({
    transport: 'files',
    folder: join(server.store.settings.folder, 'mail'),
  })
})
