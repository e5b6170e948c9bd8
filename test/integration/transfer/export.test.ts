import { Writable } from 'node:stream'
import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { exportTickets } from '../../../src-server/tickets/export/export-tickets'
import { testServer } from '../../support/server'
import { csv, manyRows, testDesk } from './desk'

const FORMULAS = ['=1+1', '+49 30', '-2', '@SUM(A1)', "'=typed", '田中']
const RISKY = stringify([
  ['Name', 'Email', 'Subject', 'Body', '=Header'],
  ...FORMULAS.map((text, index) => [text, `c${index}@example.com`, text, `\t${text}`, text]),
])

/** A contact's id is the one thing that another company makes anew. */
const portable = (tickets) =>
  tickets.map((ticket) => ({ ...ticket, contact: { ...ticket.contact, id: undefined } }))

async function expectRoundTrip(content) {
  const [home, elsewhere] = [await testDesk(), await testDesk()]
  expect((await home.import(content)).code).toBe(0)
  const exported = await home.exportCsv()
  expect((await elsewhere.import(exported)).code).toBe(0)
  expect(portable(await elsewhere.tickets())).toEqual(portable(await home.tickets()))
  expect((await home.import(exported)).stdout).toContain('Tickets added: 0')
  return home.tickets()
}

test('no cell of a CSV export runs in a spreadsheet, and Excel is told that it is UTF-8', async () => {
  const desk = await testDesk()
  await desk.import(RISKY)
  const exported = await desk.exportCsv()
  expect(exported).toMatch(/^\uFEFFNumber,Title,.*田中/s)
  const cells = parse(exported, { bom: true }).flat()
  expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([])
})

test('guarded cells are unchanged when they are imported again', async () => {
  const tickets = await expectRoundTrip(RISKY)
  expect(tickets.map(({ contact }) => contact.name)).toEqual(FORMULAS)
})

test("kept columns stay kept, even those named like the export's own", async () => {
  await expectRoundTrip(
    csv(
      'ID,Subject,Title,Email,Type,Labels,Resolution,Response,Locked,Extra: x,constructor',
      '1,A,Dr,a@example.com,Billing inquiry,"quick, vip",Done.,Later,maybe,x,y',
      'T-2,B,,a@example.com,Bug report,complex,,,,,',
    ),
  )
})

test('contacts who have no address survive the round trip', async () => {
  await expectRoundTrip(csv('title,created_by', 'A,Bo Lind', 'B,Bo Lind'))
})

test('any text survives the round trip', async () => {
  const awkward = fc.constantFrom(...`"',;=-@\t\r\n \0a田😀`)
  const cell = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }))
  const samples = await fc.sample(fc.tuple(cell, cell, cell, cell), { seed: 7, numRuns: 400 })
  const rows = samples.map(([title, ...rest], id) => [
    id + 1,
    `c${id}@example.com`,
    `${title}x`,
    ...rest,
  ])
  const header = ['ID', 'Email', 'Subject', 'Body', 'Resolution', 'Note']
  expect(await expectRoundTrip(stringify([header, ...rows], { quoted: true }))).toHaveLength(400)
})

test('a conversation from the API comes back whole, and its notes stay internal', async () => {
  const server = await testServer()
  const ticket = await server.openTicket()
  const body = { body: 'A regular.', author: 'agent', internal: true }
  await server.request('POST', `/api/v2/tickets/${ticket.id}/messages`, { body })
  await server.customerWrites(ticket, 'Any news?')
  let exported = ''
  const write = (chunk, _, done) => done(null, (exported += chunk))
  await exportTickets(server.company, 'csv', new Writable({ write }))

  const desk = await testDesk()
  await desk.import(exported)
  expect(await desk.tickets()).toMatchObject([
    {
      id: ticket.id,
      messages: [
        { body: 'Please correct it.' },
        { ...body, author_name: 'Shop' },
        { body: 'Any news?' },
      ],
    },
  ])
})

test('an export holds every ticket once, in the order of their numbers', async () => {
  const desk = await testDesk()
  expect((await desk.import(await desk.exportCsv())).stdout).toContain('Rows read: 0')
  await desk.import(manyRows(520))
  const numbers = (await desk.tickets()).map(({ number }) => number)
  expect(numbers).toEqual(Array.from({ length: 520 }, (_, index) => index + 1))
})
