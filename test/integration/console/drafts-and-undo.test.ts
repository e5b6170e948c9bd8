import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { bodiesOnServer, oneConsole, problemsFrom } from '../../support/console'

test('a draft survives a restart, and a note’s never becomes the reply’s', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.type(ticket, 'Between us', 'note')

  marta.restart()

  expect(await marta.draft(ticket, 'note')).toBe('Between us')
  expect(await marta.draft(ticket, 'reply')).toBe('')
  expect((await marta.row(ticket)).hasDraft).toBe(true)
  expect((await marta.status()).drafts).toBe(1)
})

test('sending clears its own draft and no other', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.type(ticket, 'Done')
  await marta.type(ticket, 'Between us', 'note')

  await marta.reply(ticket, 'Done')
  marta.restart()

  expect(await marta.draft(ticket)).toBe('')
  expect(await marta.draft(ticket, 'note')).toBe('Between us')
  expect(await marta.outbox()).toMatchObject([{ args: { body: 'Done' } }])
})

test('a send that is refused leaves the draft', async () => {
  const { ticket, marta } = await oneConsole()
  const text = 'x'.repeat(100_001)
  await marta.type(ticket, text)

  expect(await problemsFrom(marta.reply(ticket, text))).toMatchObject([{ code: 'too-long' }])
  expect(await marta.draft(ticket)).toBe(text)
})

test.each(['insert on mutations', 'delete on drafts'])(
  'a send whose %s fails leaves the draft and queues nothing',
  async (step) => {
    const { ticket, marta } = await oneConsole()
    await marta.type(ticket, 'Done')
    new Sqlite(marta.file('outbox.db'))
      .exec(`create trigger full before ${step} begin select raise(abort, 'disk full'); end`)
      .close()

    expect(await problemsFrom(marta.reply(ticket, 'Done'))).toMatchObject([{ code: 'unexpected' }])

    expect(marta.takeBugs()).toHaveLength(1)
    expect(await marta.draft(ticket)).toBe('Done')
    expect(await marta.outbox()).toEqual([])
    expect(await marta.bodies(ticket)).toHaveLength(1)
  },
)

test.each(['outbox.undo', 'outbox.discard'])('%s leaves all as it was before', async (name) => {
  const { server, ticket, marta } = await oneConsole()
  const look = async () => [await marta.detail(ticket), await marta.query('tickets.counts')]
  const before = await look()
  server.clock.advance(MINUTE)
  const id = await marta.reply(ticket, 'Refunded', { resolve: true })
  expect(await marta.row(ticket)).toMatchObject({ status: 'resolved', preview: 'Refunded' })
  expect(await marta.search('refunded')).toHaveLength(1)

  await marta.command(name, { id })

  expect(await look()).toEqual(before)
  expect(await marta.search('refunded')).toEqual([])
  expect(await marta.draft(ticket)).toBe(name === 'outbox.undo' ? 'Refunded' : '')
  await marta.sync()
  expect(await bodiesOnServer(server, ticket)).toHaveLength(1)
})

test('undo keeps later changes, and what has been typed since', async () => {
  const { ticket, marta } = await oneConsole()
  const id = await marta.reply(ticket, 'Refunded')
  await marta.change('ticket.setPriority', ticket, { priority: 'high' })
  await marta.type(ticket, 'Also')

  await marta.command('outbox.undo', { id })

  expect(await marta.draft(ticket)).toBe('Refunded\n\nAlso')
  expect(await marta.row(ticket)).toMatchObject({ status: 'wait-moderator', priority: 'high' })
})

test('a discarded reply can be restored, and is then sent', async () => {
  const { server, ticket, marta } = await oneConsole()
  const ids = await marta.command('outbox.discard', { id: await marta.reply(ticket, 'Done') })

  await marta.command('outbox.restore', { ids })

  expect((await marta.row(ticket)).preview).toBe('Done')
  await marta.sync()
  expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.', 'Done'])
})
