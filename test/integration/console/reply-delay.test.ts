import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { composerDraftKey } from '#shared/tickets/drafts'
import { HOUR, SECOND } from '#shared/time/clock'
import { bodiesOnServer, oneConsole, problemsFrom } from '../../support/console'

const DELAY = 5 * SECOND

function replyLater(desk, { id }, body, { delay = DELAY, ...more } = {}) {
  const args = { ticketId: id, messageId: randomUUID(), body, ...more }
  const draftKey = composerDraftKey('reply', id)
  return desk.command('outbox.add', { name: 'ticket.reply', args, draftKey, delay })
}

const answers = async (server, ticket) => (await bodiesOnServer(server, ticket)).slice(1)

test('a reply waits for its seconds, also over a restart, and nothing overtakes it', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.note(ticket, 'Before')
  const id = await replyLater(marta, ticket, 'Hello')
  await marta.note(ticket, 'After')
  marta.restart()
  server.clock.advance(DELAY - 1)
  await marta.sync()
  expect(await answers(server, ticket)).toEqual(['Before'])

  server.clock.advance(1)
  await marta.sync()

  expect(await answers(server, ticket)).toEqual(['Before', 'Hello', 'After'])
  expect(await problemsFrom(marta.command('outbox.undo', { id }))).toEqual([
    { code: 'already-sent' },
  ])
})

test('taking back "send and resolve" online keeps a newer draft, and the ticket as it was', async () => {
  const { server, ticket, marta } = await oneConsole()
  const before = await marta.row(ticket)
  const id = await replyLater(marta, ticket, 'Refunded', { resolve: true })
  await marta.sync()
  await marta.type(ticket, 'PS')

  await marta.command('outbox.undo', { id })
  expect(await marta.draft(ticket)).toBe('Refunded\n\nPS')
  await marta.type(ticket, '')
  server.clock.advance(DELAY)
  await marta.sync()

  expect(await marta.row(ticket)).toEqual(before)
  expect(await answers(server, ticket)).toEqual([])
})

test('a console that is closing sends the reply at once', async () => {
  const { server, ticket, marta } = await oneConsole()
  await replyLater(marta, ticket, 'Hello')

  await marta.command('outbox.sendDelayed')

  expect(await answers(server, ticket)).toEqual(['Hello'])
})

test('a clock that is set back does not keep a reply', async () => {
  const { server, ticket, marta } = await oneConsole()
  await replyLater(marta, ticket, 'Hello')

  server.clock.advance(-HOUR)
  await marta.sync()

  expect(await answers(server, ticket)).toEqual(['Hello'])
})

test('the reply leaves by itself when its time has come', async () => {
  const { server, ticket, marta } = await oneConsole({ autoSync: true })
  await replyLater(marta, ticket, 'Hello', { delay: 50 })
  await marta.sync()

  server.clock.advance(50)

  await expect.poll(() => answers(server, ticket), { timeout: 20 * SECOND }).toEqual(['Hello'])
})
