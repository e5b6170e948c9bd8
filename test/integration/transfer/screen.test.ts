import { parse } from 'csv-parse/sync'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { DAY, HOUR } from '#shared/time/clock'
import { CHUNK_SIZE } from '#shared/transfer/api'
import { createImportJob } from '../../../src-server/transfer/uploads/import-job'
import { oneConsole, problemsFrom, testConsole } from '../../support/console'
import { addCompany, addMember, testServer } from '../../support/server'
import { runDueJobs } from '../../support/sync-caller'
import { csv, importInto, manyRows, testDesk } from './desk'

/** Sends a file as the screen does. */
async function upload(desk, kind, content, { without = undefined } = {}) {
  const bytes = Buffer.from(content)
  const { id } = await desk.call('imports.create', { kind, name: 'old.csv', size: bytes.length })
  for (let position = 0; position * CHUNK_SIZE < bytes.length; position++) {
    const data = bytes.toString('base64', position * CHUNK_SIZE, (position + 1) * CHUNK_SIZE)
    if (position !== without) await desk.command('transfer.sendChunk', { id, position, data })
  }
  return id
}

const codesFrom = async (call) => (await problemsFrom(call)).map(({ code }) => code)
const rowsOf = ({ company }, table) => company.db.selectFrom(table).selectAll().execute()
const latest = async (desk) => (await desk.call('imports.list', {})).data[0]

test('a file is previewed, corrected and imported without mail, and its bad rows come back', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const filler = Array.from(
    { length: 6 },
    (_, index) => `Lang ${index};x@example.com;;${'y'.repeat(99_000)};`,
  )
  const file = csv(
    'Betreff;Absender;Created;Body;Resolution',
    'Müller fragt;jo@example.com;01/02/2024;Hallo;Erledigt',
    ...filler,
    'Größe;niemand;;Hallo;',
  )
  const id = await upload(marta, 'tickets', iconv.encode(file, 'windows-1252'))

  expect(await marta.call('imports.preview', { id })).toMatchObject({
    encoding: 'windows-1252',
    delimiter: ';',
    total: 8,
    ambiguous_date: '01/02/2024',
    problems: [{ code: 'no-email-column' }],
  })
  const columns = [
    { name: 'Betreff', field: 'title' },
    { name: 'Absender', field: 'email' },
  ]
  await marta.call('imports.preview', { id, columns })
  expect(await codesFrom(marta.call('imports.start', { id }))).toEqual(['import-not-ready'])

  const { rows } = await marta.call('imports.preview', { id, columns, date_order: 'dmy' })
  expect(rows[0].sample).toMatchObject({
    title: 'Müller fragt',
    created_at: '2024-02-01T00:00:00.000Z',
  })
  await marta.call('imports.start', { id })
  expect(await codesFrom(marta.call('imports.start', { id }))).toEqual(['import-started'])
  await runDueJobs(server)

  expect(await latest(marta)).toMatchObject({ state: 'done', counts: { tickets: 7, rejected: 1 } })
  expect((await marta.call('imports.failures', { id })).data).toMatchObject([
    {
      line: 9,
      cells: ['Größe', 'niemand', '', 'Hallo', ''],
      problems: [{ code: 'invalid-email' }],
    },
  ])
  await marta.sync()
  expect(await marta.titles()).toContain('Müller fragt')
  expect([await rowsOf(server, 'importChunks'), await rowsOf(server, 'mails')]).toEqual([[], []])
})

test('two nodes that take turns save each batch once, and a stop keeps what was saved', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const id = await upload(marta, 'tickets', `${manyRows(1100)}1,Ticket 1,c1@example.com\n`)
  await marta.call('imports.preview', { id })
  // Set by hand, so that the server's own runner leaves it to these two.
  const setState = (state) => server.company.db.updateTable('imports').set({ state }).execute()
  await setState('running')
  const [one, other] = [createImportJob(), createImportJob()]
  const turn = (node) => node.run(server.company, id)

  await Promise.all([turn(one), turn(other)])
  for (const node of [one, one, other]) await turn(node)
  const { counts } = await latest(marta)
  expect(counts).toMatchObject({ tickets: counts.rows, present: 0 })
  expect(await rowsOf(server, 'tickets')).toHaveLength(counts.rows)

  while (await turn(one));
  expect(await latest(marta)).toMatchObject({
    state: 'done',
    counts: { tickets: 1100, repeated: 1 },
  })

  const again = await upload(marta, 'tickets', manyRows(1400))
  await marta.call('imports.preview', { id: again })
  await marta.call('imports.remove', { id })
  await setState('running')
  await one.run(server.company, again)
  await marta.call('imports.stop', { id: again })
  expect(await one.run(server.company, again)).toBeUndefined()
  expect(await latest(marta)).toMatchObject({
    state: 'stopped',
    counts: { rows: 250, present: 250 },
  })
  expect(await rowsOf(server, 'importChunks')).toEqual([])
})

test('an upload is checked, kept from others, and gone a day after it was abandoned', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const id = await upload(marta, 'contacts', 'x'.repeat(CHUNK_SIZE + 1), { without: 0 })
  expect(await codesFrom(marta.call('imports.preview', { id }))).toEqual(['upload-incomplete'])
  expect(
    await problemsFrom(marta.command('transfer.sendChunk', { id, position: 0, data: 'eA==' })),
  ).toMatchObject([{ field: 'data' }])
  const huge = { kind: 'tickets', name: 'huge.csv', size: 2 ** 30 }
  expect(await codesFrom(marta.call('imports.create', huge))).toEqual(['file-too-large'])

  const { email } = await addMember(server.store, server.company, 'Omar', ['tickets.import'])
  const omar = await testConsole(server, { email })
  expect(await latest(omar)).toBeUndefined()
  expect(await codesFrom(omar.call('imports.failures', { id }))).toEqual(['forbidden'])
  expect(await codesFrom(upload(omar, 'contacts', 'Email'))).toEqual(['forbidden'])
  expect(
    await codesFrom(omar.query('transfer.planExport', { kind: 'tickets', filter: {} })),
  ).toEqual(['forbidden'])
  const exported = { exportId: id, count: 1 }
  expect(await codesFrom(omar.add('export.tickets', exported))).toEqual(['forbidden'])

  await addCompany(server.store, 'Globex', 'grace@example.com')
  const grace = await testConsole(server, { email: 'grace@example.com' })
  expect(await codesFrom(grace.call('imports.remove', { id }))).toEqual(['import-not-found'])

  expect(await rowsOf(server, 'importChunks')).toHaveLength(1)
  server.clock.advance(DAY + 2 * HOUR)
  await runDueJobs(server)
  expect([await rowsOf(server, 'imports'), await rowsOf(server, 'importChunks')]).toEqual([[], []])
})

async function exported(desk, kind, filter) {
  const { ids, ownColumns, head } = await desk.query('transfer.planExport', { kind, filter })
  return head + (await desk.query('transfer.exportLines', { kind, ids, ownColumns }))
}

test('a view is exported offline, with unsent work, inert in a spreadsheet and fit to import', async () => {
  const { server, ticket, marta } = await oneConsole()
  await importInto(
    server.company,
    csv(
      'Subject,Name,Email,Status,Order',
      '=1+1,@田中,t@example.com,pending,-5',
      'Old,,o@example.com,closed,',
    ),
  )
  await marta.sync()
  await marta.goOffline()
  await marta.reply(ticket, 'On it.')

  const text = await exported(marta, 'tickets', { view: 'waiting', sort: 'newest' })
  const rows = parse(text, { bom: true, columns: true })
  expect(rows.map(({ Title }) => Title).sort()).toEqual(["'=1+1", 'Wrong VAT number'])
  expect(rows).toContainEqual(expect.objectContaining({ 'Contact name': "'@田中", Order: "'-5" }))
  const people = parse(await exported(marta, 'contacts', { search: '田中' }), {
    bom: true,
    columns: true,
  })
  expect(people).toMatchObject([{ Name: "'@田中", Email: 't@example.com' }])

  const elsewhere = await testDesk()
  await elsewhere.import(text)
  expect(await elsewhere.tickets()).toMatchObject([
    { messages: [{ body: 'Please correct it.' }, { body: 'On it.' }] },
    { title: '=1+1', contact: { name: '@田中' }, extra: { Order: '-5' } },
  ])
})
