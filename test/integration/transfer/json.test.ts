import { readFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'
import { addVote } from '#shared/roadmap/rule-steps'
import { exportContacts } from '../../../src-server/contacts/export-contacts'
import { applyRule } from '../../../src-server/sync/apply-rule'
import { exportTickets } from '../../../src-server/tickets/export/export-tickets'
import { oneConsole } from '../../support/console'
import { putContact, seedSegment } from '../contacts/seed'
import { csv, fileWith, jsonLines, testDesk } from './desk'

const comment = (author_id, body, hour, isPublic = true) => ({
  author_id,
  body,
  public: isPublic,
  created_at: `2024-03-25T${hour}:00:00Z`,
})

const ZENDESK = [
  {
    id: 31,
    subject: 'Late parcel',
    description: 'Where is it, Jörg asks?',
    status: 'pending',
    priority: 'urgent',
    tags: ['quick', 'vip'],
    created_at: '2024-03-25T10:00:00Z',
    requester: { id: 900, name: 'Bo Lind', email: 'bo@example.com' },
    comments: [
      comment(900, 'Where is it, Jörg asks?', 10),
      comment(7, 'Lost again.', 11, false),
      comment(7, 'It is on its way.', 12),
    ],
  },
  { id: 32, subject: 'By phone', description: 'Call me.', priority: null, requester_id: 901 },
  { id: 33, subject: 'Again', requester_id: 901, created_at: '2024-03-26T10:00:00Z' },
]

test.each([
  ['one ticket a line', jsonLines(...ZENDESK)],
  ['lines that end in commas', jsonLines(...ZENDESK).replaceAll('\n', ',\n')],
  ['an array', JSON.stringify(ZENDESK)],
  ['the answer of an API', JSON.stringify({ meta: { page: 1 }, tickets: ZENDESK }, null, 2)],
  ['UTF-16', iconv.encode(jsonLines(...ZENDESK).replaceAll('\n', '\r\n\r\n'), 'utf-16')],
])('Zendesk JSON as %s brings its conversations, and its notes stay internal', async (_, file) => {
  const desk = await testDesk()
  const { code, stdout } = await desk.import(file)
  expect([code, stdout]).toEqual([0, csv('Rows read: 3', 'Tickets added: 3', 'Contacts added: 2')])
  expect((await desk.import(jsonLines(...ZENDESK))).stdout).toContain('already here: 3')

  const [first, second, third] = await desk.tickets()
  expect(first).toMatchObject({
    number: 31,
    status: 'wait-customer',
    priority: 'high',
    labels: ['quick'],
    contact: { name: 'Bo Lind', email: 'bo@example.com' },
    messages: [
      { author: 'contact', body: 'Where is it, Jörg asks?', internal: false },
      { author: 'agent', body: 'Lost again.', internal: true },
      { author: 'agent', internal: false, created_at: '2024-03-25T12:00:00.000Z' },
    ],
  })
  expect(second).toMatchObject({ extra: { requester_id: '901' }, messages: [{ body: 'Call me.' }] })
  expect(third.contact).toEqual(second.contact)
})

test('a bad line is one bad row, and can be corrected in the sheet of rejected rows', async () => {
  const desk = await testDesk()
  const [good] = ZENDESK
  const bad = { ...good, id: 40, subject: '=Lost', status: 'sleeping' }
  const sheet = fileWith('')
  const { stderr } = await desk.import(`${jsonLines(good, bad)}{"id": 41,\n`, '--rejected', sheet)
  expect(stderr).toMatch(/line 2: status is "sleeping".*\nline 3: This is not a valid JSON object/)

  const rejected = readFileSync(sheet, 'utf8')
  expect(rejected).toMatch(/^\uFEFFImport line,Import error,id,subject.*\r\n2,"status is.*,'=Lost/)
  await desk.import(rejected.replace(',sleeping,', ',open,'))
  const [first, corrected] = await desk.tickets()
  expect(corrected).toMatchObject({ number: 40, title: '=Lost', extra: first.extra })
  expect(corrected.messages).toHaveLength(3)
})

test("Fider's posts become private requests, with their progress and the team's answer", async () => {
  const desk = await testDesk()
  await desk.import(
    csv(
      'number,title,description,created_at,created_by,votes_count,comments_count,status,responded_by,responded_at,response,original_number,original_title,tags',
      '1,Dark mode,Please.,2024-01-02T03:04:05Z,Bo Lind,8,0,completed,Sam Roe,2024-02-01T00:00:00Z,Shipped.,,,quick',
      '2,Exports,,2024-01-03T03:04:05Z,Bo Lind,1,0,started,,,,,,',
    ),
  )
  const request = { classification: 'feature_request', visibility: 'private' }
  expect(await desk.tickets()).toMatchObject([
    {
      ...request,
      progress: 'completed',
      shipped_at: '2024-02-01T00:00:00.000Z',
      messages: [{ body: 'Please.' }, { author_name: 'Sam Roe', body: 'Shipped.' }],
    },
    { ...request, progress: 'in_progress' },
  ])
})

async function linesFrom(exporter, company) {
  const output = new PassThrough()
  const chunks = output.toArray()
  await exporter(company, 'jsonl', output)
  output.end()
  return Buffer.concat(await chunks).toString()
}

test('a company in JSON Lines imports into another, which exports the very same bytes', async () => {
  const { server, ticket, marta } = await oneConsole()
  await seedSegment(server.company, 'role', ['+owner', 'a, b'])
  await putContact(server, '@u1', {
    name: '=SUM(A1) 田中',
    country: 'NA',
    birth_date: '1958-05-17',
    phone_verified: false,
    info: { Phone: '+49 30', Empty: '' },
    segments: { role: ['+owner', 'a, b'] },
  })
  const tagId = crypto.randomUUID()
  await marta.add('tag.create', { tagId, kind: 'label', name: 'VIP, really', color: 'red' })
  await marta.reply(ticket, '    indented\n\n**bold**')
  await marta.note(ticket, 'A regular.')
  await marta.sync()
  const voter = newContact({
    id: crypto.randomUUID(),
    createdAt: 1,
    claimedEmail: 'jonas@example.com',
  })
  await server.company.write(SYSTEM, async (transaction) => {
    await transaction.feed.put('contact', [voter])
    await applyRule(transaction, (context) => {
      context.rows.put('ticket', {
        ...context.rows.get('ticket', ticket.id),
        classification: 'feature_request',
        tagIds: [tagId],
        visibility: 'public',
        scheduledFor: '2026-03-28',
        context: { url: 'https://example.com', userAgent: null, viewport: '800x600' },
        extra: [{ name: 'Order', value: '12' }],
      })
      addVote(context, ticket.id, voter.id)
    })
  })
  const contacts = await linesFrom(exportContacts, server.company)
  const tickets = await linesFrom(exportTickets, server.company)
  expect(JSON.parse(tickets)).toMatchObject({ votes: 1, labels: ['VIP, really'] })

  const desk = await testDesk()
  expect((await desk.importContacts(contacts)).code).toBe(0)
  expect((await desk.import(tickets)).code).toBe(0)
  expect(await desk.exportLines('contacts')).toBe(contacts)
  expect(await desk.exportLines('tickets')).toBe(tickets)
  expect((await desk.importContacts(contacts)).stdout).toContain('already here: 3')
})

test('a ticket in JSON Lines needs only the documented fields', async () => {
  const desk = await testDesk()
  const ticket = {
    number: 5,
    title: 'Hello',
    status: 'resolved',
    priority: 'low',
    contact: { email: 'ana@example.com', name: 'Ana' },
    messages: [{ body: 'First' }, { body: 'Second', author: 'agent' }],
  }
  await desk.import(jsonLines(ticket))
  expect(await desk.tickets()).toMatchObject([{ ...ticket, extra: {} }])
})

test("a copy of an exported ticket does not take the original's messages", async () => {
  const desk = await testDesk()
  await desk.import(jsonLines(ZENDESK[0]))
  const [ticket] = await desk.tickets()
  await desk.import(jsonLines({ ...ticket, id: crypto.randomUUID() }))
  expect((await desk.tickets()).map(({ messages }) => messages.length)).toEqual([3, 3])
})
