import { expect, test } from 'vitest'
import { sortKeys } from '#shared/tickets/queue-order'
import { inOrder, previewOf } from '#shared/tickets/message'
import { linkFields } from '#shared/tickets/timeline-entry'
import { signIn } from '../../src-server/accounts/sign-in'
import { createCompany } from '../../src-server/companies/create-company'
import { listCompanies } from '../../src-server/companies/find-company'
import { PLATFORM } from '#shared/companies/platform'
import { openDemo } from '../../src-server/demo/open-demo'
import { decodeRow } from '../../src-server/sync/row-codec'
import { testCli } from '../support/cli'
import { testClock } from '../support/clock'
import { addCompany, PASSWORD, testStore } from '../support/server'

const SMALL = { tickets: 30, contacts: 50 }

async function readDesk(store, companyId) {
  async function read(entity, table) {
    const query = store.company(companyId).db.selectFrom(table).selectAll().orderBy('version')
    return (await query.execute()).map((row) => decodeRow(entity, row))
  }
  return {
    members: await read('member', 'members'),
    contacts: await read('contact', 'contacts'),
    tickets: await read('ticket', 'tickets'),
    messages: await read('message', 'messages'),
    entries: await read('timelineEntry', 'timelineEntries'),
  }
}

async function demoDesk(options = {}, clock = testClock()) {
  const store = await testStore({ clock })
  const demo = await openDemo(store, options)
  return { store, ...demo, ...(await readDesk(store, demo.company.id)) }
}

const signInWith = (store, credentials) => signIn(store, { ...credentials, device: '' }, 'test')
const distinct = (items, key) => new Set(items.map(key)).size
const ascending = (numbers) => numbers.toSorted((a, b) => a - b)

test('the demo has a working queue of different stories in many languages', async () => {
  const { company, members, contacts, tickets, messages } = await demoDesk()
  const queue = tickets.toSorted((a, b) => sortKeys(a).queue - sortKeys(b).queue)
  const open = queue.filter(({ status }) => status !== 'resolved')
  const localeOf = new Map(contacts.map(({ id, locale }) => [id, locale]))
  const language = ({ contactId }) => localeOf.get(contactId).slice(0, 2)

  expect([members.length, tickets.length, contacts.length]).toEqual([8, 600, 12_000])
  expect(messages.length).toBeGreaterThan(1800)
  expect(messages.length).toBeLessThan(2200)
  expect(distinct(open, ({ title }) => title)).toBe(100)
  expect(open.filter(({ status }) => status === 'wait-moderator').length).toBeGreaterThan(35)
  expect(open.filter(({ assigneeId }) => assigneeId === company.ownerId).length).toBeGreaterThan(7)
  expect(distinct(tickets, ({ title }) => title)).toBeGreaterThan(230)
  expect(distinct(open, language)).toBe(9)
  expect(distinct(queue.slice(0, 10), language)).toBeGreaterThan(2)
  expect(distinct(tickets, ({ contactId }) => contactId)).toBeLessThan(520)
  expect(tickets.some(({ locked }) => locked)).toBe(true)
  expect(contacts.every(({ email }) => email === null || email.endsWith('.example'))).toBe(true)
  const text = [...tickets.map(({ title }) => title), ...messages.map(({ body }) => body)].join()
  for (const word of ['problème', '无法登录账户', '<script']) expect(text).toContain(word)
  expect(text).not.toMatch(/\[\[|\]\]|\{[a-z]+\}/)
})

test.each([
  ['a Monday morning', Date.UTC(2026, 2, 2, 9)],
  ['a Sunday night', Date.UTC(2027, 0, 3, 23)],
])('a demo made on %s obeys the rules of real tickets', async (_when, now) => {
  const { contacts, tickets, messages, entries } = await demoDesk({}, testClock(now))
  const joined = new Map(contacts.map(({ id, createdAt }) => [id, createdAt]))
  const byAge = tickets.toSorted((a, b) => a.createdAt - b.createdAt)
  const isOfConversation = ({ field }) =>
    !['visibility', 'progress', 'scheduledFor', ...linkFields].includes(field)

  expect(byAge.map(({ number }) => number)).toEqual(tickets.map((_, index) => index + 1))
  for (const ticket of tickets) {
    const rows = inOrder([...messages, ...entries].filter((row) => row.ticketId === ticket.id))
    const times = rows.map(({ createdAt }) => createdAt)
    const said = rows.filter(({ internal }) => internal === false)
    const waiting = said.at(-1).author === 'agent' ? 'wait-customer' : 'wait-moderator'
    expect(rows.map(({ position }) => position)).toEqual(rows.map((_, index) => index + 1))
    expect(times).toEqual(ascending(times))
    expect(times.at(-1)).toBeLessThanOrEqual(now)
    expect(joined.get(ticket.contactId)).toBeLessThan(ticket.createdAt)
    expect(ticket).toMatchObject({
      createdAt: said[0].createdAt,
      lastMessageAt: said.at(-1).createdAt,
      lastPosition: rows.length,
      preview: previewOf(said.at(-1)),
      answered: said.some(({ author }) => author === 'agent'),
      status: rows.findLast(isOfConversation).after === 'resolved' ? 'resolved' : waiting,
    })
  }
})

test('the same clock gives the same demo', async () => {
  const [one, other] = [await demoDesk(SMALL), await demoDesk(SMALL)]
  const told = ({ messages }) => messages.map((m) => [m.id, m.authorName, m.body, m.createdAt])

  expect(other.contacts).toEqual(one.contacts)
  expect(told(other)).toEqual(told(one))
})

test.each([
  [0, 0, 0],
  [0, 1, 1],
  [1, 0, 1],
  [1, 1, 1],
  [700, 3, 3],
])('%i tickets and %i contacts can be asked for', async (tickets, contacts, contactsMade) => {
  const desk = await demoDesk({ tickets, contacts })

  expect([desk.tickets.length, desk.contacts.length]).toEqual([tickets, contactsMade])
})

test('opening the demo again changes only the password, and makes nobody an operator', async () => {
  const { store, company, credentials, created, ...desk } = await demoDesk(SMALL)
  expect((await signInWith(store, credentials)).companies).toMatchObject([{ id: company.id }])

  const again = await openDemo(store)

  expect([created, again.created]).toEqual([true, false])
  expect(await readDesk(store, company.id)).toEqual(desk)
  expect((await signInWith(store, again.credentials)).user.id).toBe(company.ownerId)
  await expect(signInWith(store, credentials)).rejects.toThrow('wrong-credentials')
  expect((await readDesk(store, PLATFORM.id)).members).toEqual([])
})

test('an interrupted creation leaves nothing behind', async () => {
  const store = await testStore()
  function onProgress({ rows }) {
    if (rows === 'tickets') throw new Error('interrupted')
  }

  await expect(openDemo(store, { ...SMALL, onProgress })).rejects.toThrow('interrupted')

  expect(await listCompanies(store)).toEqual([])
  expect((await openDemo(store, SMALL)).created).toBe(true)
})

test.each(['nora@tallyloft.example', 'mei@tallyloft.example'])(
  'a real account at %s is not taken over',
  async (email) => {
    const store = await testStore()
    await addCompany(store, 'Acme', email)

    await expect(openDemo(store, SMALL)).rejects.toThrow('demo-address-taken')

    expect((await signInWith(store, { email, password: PASSWORD })).companies).toHaveLength(1)
  },
)

test('a demo owner who has founded a real company keeps their password', async () => {
  const { store, credentials } = await demoDesk(SMALL)
  await createCompany(store, { companyName: 'Acme', ownerName: 'Nora', ...credentials })

  await expect(openDemo(store)).rejects.toThrow('demo-owner-changed')

  expect((await signInWith(store, credentials)).companies).toHaveLength(2)
})

test('the command prints how to sign in, and says when there is a demo already', async () => {
  const { run } = await testCli()

  const first = await run('demo', '--tickets', '5', '--contacts', '20')
  const second = await run('demo')

  expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining('Tickets: 5 of 5') })
  for (const part of ['Tallyloft', 'nora@', PASSWORD]) expect(first.stdout).toContain(part)
  expect(second).toMatchObject({ stdout: first.stdout, stderr: expect.stringContaining('already') })
})

test.each([
  ['--tickets', 'many'],
  ['--tickets', '1.5'],
  ['--contacts', '-1'],
  ['--contacts', '99999999999'],
])('the command names %s when it is %s', async (flag, value) => {
  const { run } = await testCli()

  expect(await run('demo', flag, value)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${flag} must be`),
  })
})
