import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { bodiesOnServer, oneConsole, problemsFrom } from '../../support/console'

function editDatabase(file, sql) {
  new Sqlite(file).exec(sql).close()
}

/** Spoils a table's first page. The file still opens, and fails when that table is read. */
function damageTable(file, table) {
  const db = new Sqlite(file)
  const page = db.prepare('select rootpage from sqlite_schema where name = ?').pluck().get(table)
  const size = db.pragma('page_size', { simple: true })
  db.close()
  writeFileSync(file, readFileSync(file).fill(0xff, (page - 1) * size, page * size))
}

test.each([
  ['deleted', (file) => rmSync(file)],
  ['overwritten', (file) => writeFileSync(file, 'not a database'.repeat(500))],
  ['cut short', (file) => writeFileSync(file, readFileSync(file).subarray(0, 10_000))],
  ['damaged in its tickets', (file) => damageTable(file, 'tickets')],
  ['from a newer version', (file) => editDatabase(file, 'pragma user_version = 999')],
])('a cache that is %s is rebuilt, with the outbox replayed', async (_, spoil) => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  await marta.type(ticket, 'Half a thought')

  marta.restart(() => spoil(marta.file('cache.db')))
  marta.network.failNext('push', 'drop-request')
  await marta.sync()

  expect(await marta.row(ticket)).toMatchObject({ preview: 'Done', sync: 'pending' })
  expect(await marta.draft(ticket)).toBe('Half a thought')
  await marta.sync()
  expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.', 'Done'])
})

test.each([
  ['messages', (desk, ticket) => desk.detail(ticket)],
  ['cursors', (desk) => desk.status()],
])('damage to %s shows only later, is reported, and is mended then', async (table, read) => {
  const { ticket, marta } = await oneConsole()
  marta.restart(() => damageTable(marta.file('cache.db'), table))

  expect(await problemsFrom(read(marta, ticket))).toMatchObject([{ code: 'unexpected' }])

  await expect.poll(() => marta.detail(ticket)).toBeNull()
  await marta.sync()
  expect(await marta.bodies(ticket)).toEqual(['Please correct it.'])
  expect(existsSync(marta.file('cache.damaged.db'))).toBe(true)
  expect(marta.takeBugs()[0].code).toBe('SQLITE_CORRUPT')
})

test.each([
  ['a week has passed', ({ server, marta }) => (server.clock.advance(DAY), marta.sync())],
  ['its user signs out', ({ marta }) => marta.command('account.signOut')],
  [
    'a contact is erased',
    async ({ ticket, marta }) => {
      await marta.add('contact.delete', { contactId: (await marta.detail(ticket)).contact.id })
      await marta.sync()
      marta.restart()
    },
  ],
])('a damaged cache is set aside until %s', async (_, happen) => {
  const story = await oneConsole()
  const { server, marta } = story
  const aside = marta.file('cache.damaged.db')
  marta.restart(() => damageTable(marta.file('cache.db'), 'tickets'))
  await marta.sync()
  await expect.poll(() => existsSync(aside)).toBe(true)
  expect(marta.takeBugs()).toMatchObject([{ code: 'SQLITE_CORRUPT' }])
  server.clock.advance(6 * DAY)
  marta.restart()
  await marta.sync()
  expect(readFileSync(aside).includes('Please correct it.')).toBe(true)

  await happen(story)

  expect(existsSync(aside)).toBe(false)
})

test('the cache can be rebuilt on request', async () => {
  const { ticket, marta } = await oneConsole()
  const made = await marta.createTicket('Call back')

  await marta.command('sync.rebuildCache')

  expect(await marta.titles()).toEqual(['Call back'])
  await marta.sync()
  expect((await marta.page()).tickets).toMatchObject([{ id: ticket.id }, { ...made, number: 2 }])
})

test('a change that reached the outbox but not the cache shows after a start', async () => {
  const { ticket, marta } = await oneConsole()
  let earlier
  marta.restart(() => (earlier = readFileSync(marta.file('cache.db'))))
  await marta.reply(ticket, 'Done')

  marta.restart(() => writeFileSync(marta.file('cache.db'), earlier))

  expect(await marta.bodies(ticket)).toEqual(['Please correct it.', 'Done'])
})

test('an outbox from a newer version is refused and left untouched', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  const file = marta.file('outbox.db')
  marta.restart(() => editDatabase(file, 'pragma journal_mode = delete; pragma user_version = 999'))
  const before = readFileSync(file)

  expect(await problemsFrom(marta.status())).toMatchObject([{ code: 'newer-data' }])
  await marta.command('account.signOut')

  expect(readFileSync(file).equals(before)).toBe(true)
  expect(marta.hasOnDisk('Wrong VAT')).toBe(false)
})

test('a mutation that this version cannot read is still offered to the server', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.note(ticket, 'Kept')
  marta.restart(() =>
    editDatabase(marta.file('outbox.db'), `update mutations set name = 'ticket.whisper'`),
  )

  await marta.sync()

  expect(await marta.outbox()).toMatchObject([
    { state: 'rejected', args: { body: 'Kept' }, problems: [{ code: 'unknown-mutation' }] },
  ])
})
