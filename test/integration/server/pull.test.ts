import { expect, test } from 'vitest'
import { BODY_LIMIT } from '#shared/tickets/message'
import { queued, queuedLabel, queuedReply, syncedServer } from '../../support/sync-caller'

const EVERYTHING = { contacts: null, tickets: null, settings: null }

test('pages of any size add up to the same changes, one for each row, in order', async () => {
  const { server, marta, ticket } = await syncedServer()
  await server.openTicket()
  await marta.push(queuedReply(ticket, 'Done', { resolve: true }), queuedReply(ticket, 'Also'))

  const whole = await marta.drain('tickets')

  const versions = whole.changes.map(({ version }) => version)
  expect(versions).toEqual([...new Set(versions)].sort((a, b) => a - b))
  expect(new Set(whole.changes.map(({ id }) => id)).size).toBe(7)
  for (let limit = 1; limit <= 8; limit++) {
    expect(await marta.drain('tickets', { limit })).toEqual(whole)
  }
})

test('a cursor brings only what has changed since, and then nothing', async () => {
  const { server, marta, ticket } = await syncedServer()
  await server.openTicket()
  const { cursor } = await marta.drain('tickets')

  await server.customerWrites(ticket, 'Any news?')

  const next = await marta.drain('tickets', { cursor })
  expect(next.changes).toMatchObject([{ id: ticket.id }, { row: { body: 'Any news?' } }])
  expect(await marta.drain('tickets', next)).toEqual({ ...next, changes: [] })
})

test('settings come before tickets and tickets before contacts, out of one budget', async () => {
  const { marta } = await syncedServer()

  const { pages } = await marta.pull(EVERYTHING, 14)

  expect(pages.map((page) => [page.stream, page.changes.length, page.total, page.more])).toEqual([
    ['settings', 13, 13, false],
    ['tickets', 1, 2, true],
    ['contacts', 0, 1, true],
  ])
  expect((await marta.drain('contacts', pages[2])).changes).toHaveLength(1)
})

test('a page of very long messages ends early, and the rest follows', async () => {
  const { marta, ticket } = await syncedServer()
  for (let count = 0; count < 42; count++) {
    await marta.push(queuedReply(ticket, 'x'.repeat(BODY_LIMIT)))
  }

  const [page] = (await marta.pull({ tickets: null })).pages
  const rest = await marta.drain('tickets', page)

  expect(page.more).toBe(true)
  expect(page.changes.length + rest.changes.length).toBe(44)
})

test('a deletion arrives as a change without a row, until the row comes back', async () => {
  const { marta } = await syncedServer()
  const label = queuedLabel('VIP')
  const { tagId } = label.args
  await marta.push(label)
  const { cursor } = await marta.drain('settings')
  const since = async () => (await marta.drain('settings', { cursor })).changes

  await marta.push(queued('tag.delete', { tagId }))
  expect(await since()).toMatchObject([{ entity: 'tag', id: tagId, row: null }])

  await marta.push(queued(label.name, label.args))
  expect(await since()).toMatchObject([{ id: tagId, row: { name: 'VIP' } }])
})

test('a console that pulls while others write ends with every row', async () => {
  const { server, marta } = await syncedServer()
  async function write() {
    for (let round = 0; round < 5; round++) {
      await server.customerWrites(await server.openTicket(), 'Any news?')
    }
  }
  let writing = true
  const writers = Promise.all([1, 2, 3, 4, 5].map(write)).finally(() => (writing = false))

  const cache = new Map()
  for (let cursor = null, last = false; !last;) {
    last = !writing
    const pulled = await marta.drain('tickets', { cursor, limit: 7 })
    for (const change of pulled.changes) cache.set(change.id, change)
    cursor = pulled.cursor
  }
  await writers

  const { changes } = await marta.drain('tickets')
  expect(changes).toHaveLength(2 + 25 * 3)
  expect(cache).toEqual(new Map(changes.map((change) => [change.id, change])))
})
