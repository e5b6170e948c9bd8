import { sql } from 'kysely'
import { pino } from 'pino'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { CHUNK_SIZE } from '#shared/attachments/limits'
import { SECOND } from '#shared/time/clock'
import { createApiKey } from '../../src-server/companies/api-keys'
import { connectStore } from '../../src-server/database/open-store'
import { readServerSettings } from '../../src-server/settings'
import { testConsole } from '../support/console'
import { contactCaller } from '../support/customers'
import { bytesOf, download, upload } from '../support/files'
import { addCompany, OWNER, requester } from '../support/server'
import { createCluster } from './nodes'

// The tests share two processes and run in order, since starting them takes most of the time.
const env = { SIGN_IN_ALERTS: 'false', TICKETS_PER_ADDRESS_PER_HOUR: '5' }
const nodes = {}
let cluster, store, key

/** Shorter than a console's interval of polling, so that only a wake-up can be the cause. */
const eventually = (read) => expect.poll(read, { timeout: 20_000 })
const call = (node, ...args) => requester(nodes[node].url, key)(...args)
const either = (index) => (index % 2 ? 'a' : 'b')
const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)))
const statusesOf = (answers) => answers.map(({ status }) => status).sort()
const jobs = () => store.acrossCompanies.selectFrom('jobs').selectAll()
const mailJobs = () => jobs().where('name', '=', 'mail.deliver').execute()
const mailsAbout = (title) => cluster.smtp.received.filter(({ subject }) => subject.includes(title))

/** A ticket that an agent opens is mailed to its contact. */
async function openTicket(node, title, author = undefined) {
  const body = { title, body: 'Hello', author, contact: { email: 'jonas@example.com' } }
  return (await call(node, 'POST', '/api/v2/tickets', { body })).body
}

async function listeningConsole(node) {
  const desk = await testConsole({ url: nodes[node].url, clock: Date.now }, { autoSync: true })
  await eventually(() => desk.network.isOpen('events')).toBe(true)
  return desk
}

beforeAll(async () => {
  cluster = await createCluster(env)
  const [settings, log] = [readServerSettings(env, ''), pino({ level: 'silent' })]
  store = connectStore({ database: cluster.database, clock: Date.now, log, settings })
})

afterAll(async () => {
  await store?.close()
  await cluster?.close()
})

test('nodes that start together on an empty database migrate it once', async () => {
  const db = store.acrossCompanies
  const waiting = sql`
    select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
  let starting
  // An uncommitted table of the first migration keeps either from finishing before both have begun.
  await db.transaction().execute(async (gate) => {
    await sql`savepoint empty; create table users (id text)`.execute(gate)
    starting = Promise.all(['a', 'b'].map((name) => cluster.startNode(name)))
    const bothWait = async () => (await waiting.execute(db)).rows.length
    await Promise.race([starting, expect.poll(bothWait, { timeout: 50_000 }).toBe(2)])
    await sql`rollback to empty`.execute(gate)
  })
  for (const node of await starting) nodes[node.name] = node

  expect(await db.selectFrom('serverIdentity').selectAll().execute()).toHaveLength(1)
  expect(statusesOf(await times(2, (index) => call(either(index), 'GET', '/up')))).toEqual([
    200, 200,
  ])
  key = await createApiKey(await addCompany(store), 'Shop')
})

test('a change on one node wakes a console on the other, and a snooze ends once', async () => {
  const marta = await listeningConsole('b')
  const ticket = await openTicket('a', 'Across')
  await eventually(marta.titles).toEqual(['Across'])

  const [{ id: lastSeenMessageId }] = (await marta.detail(ticket)).messages
  await marta.change('ticket.snooze', ticket, { until: Date.now() + 2 * SECOND, lastSeenMessageId })

  const timeline = store.acrossCompanies.selectFrom('timelineEntries').select('after')
  const snoozes = () => timeline.where('field', '=', 'snooze').execute()
  await eventually(snoozes).toHaveLength(2)
  await eventually(() => jobs().where('name', '=', 'tickets.wake').execute()).toEqual([])
  expect(await snoozes()).toHaveLength(2)
})

test('both nodes take jobs that are due at one moment, and each runs once', async () => {
  // While one node waits for an answer, only the other can go on.
  const holding = cluster.smtp.holdNext()
  await times(12, (index) => openTicket(either(index), `Parcel ${index}`, 'agent'))
  const held = await holding
  await eventually(() => mailsAbout('Parcel').length).toBeGreaterThan(0)
  held.accept()
  await eventually(mailJobs).toEqual([])

  const mails = mailsAbout('Parcel')
  expect([mails.length, new Set(mails.map(({ messageId }) => messageId)).size]).toEqual([12, 12])
  expect(new Set(mails.map(({ node }) => node))).toEqual(new Set(['a', 'b']))
})

test('a file whose chunks went to both nodes comes whole from either', async () => {
  const bytes = bytesOf(2 * CHUNK_SIZE + 1)
  const visitor = (node) => contactCaller(nodes[node], { anonymousId: 'ib_visitor_1' })
  let turn = 0
  const balanced = (...args) => visitor(either(turn++)).request(...args)

  const id = await upload(balanced, '/api/v2/me/attachments', 'scan.bin', bytes)
  await balanced('POST', '/api/v2/me/tickets', { body: { title: 'Scan', attachment_ids: [id] } })

  for (const { url } of Object.values(nodes)) {
    const file = await download({ url, key }, `/api/v2/attachments/${id}`)
    expect(file.bytes.equals(bytes)).toBe(true)
  }
})

test('limits count the requests to both nodes together', async () => {
  await store.acrossCompanies.deleteFrom('rateLimits').execute()
  const tickets = await times(8, (index) =>
    contactCaller(nodes[either(index)], { anonymousId: `ib_visitor_${index}` }).request(
      'POST',
      '/api/v2/me/tickets',
      { body: { title: 'Help' } },
    ),
  )
  const body = { email: `not-${OWNER}`, password: 'a wrong guess' }
  const guesses = await times(8, (index) =>
    call(either(index), 'POST', '/api/v2/sessions', { body }),
  )

  expect(statusesOf(tickets)).toEqual([...Array(5).fill(201), 429, 429, 429])
  expect(statusesOf(guesses)).toEqual([...Array(5).fill(401), 429, 429, 429])
})

test('a node that is killed in the middle of a job and of a push loses nothing', async () => {
  const consoles = { a: await listeningConsole('a'), b: await listeningConsole('b') }
  const holding = cluster.smtp.holdNext()
  const ticket = await openTicket('a', 'Survivor', 'agent')
  const { node: victim, messageId } = await holding
  const [marta, omar] = victim === 'a' ? [consoles.a, consoles.b] : [consoles.b, consoles.a]
  await eventually(marta.titles).toContain('Survivor')
  const db = store.acrossCompanies
  const writing = sql`
    select pid from pg_locks where relation = 'mutation_outcomes'::regclass and not granted`

  // The push has written its note, and holds the company's counter, when the node dies.
  await db.transaction().execute(async (gate) => {
    await sql`lock table mutation_outcomes in share mode`.execute(gate)
    await marta.note(ticket, 'Cut off')
    await eventually(async () => (await writing.execute(db)).rows).toHaveLength(1)
    await nodes[victim].end('SIGKILL')
  })
  await omar.note(ticket, 'Meanwhile')
  await eventually(omar.outbox).toEqual([])
  // Stands in for the five minutes after which the dead node's claim runs out.
  await db.updateTable('jobs').set({ runAt: 0 }).where('name', '=', 'mail.deliver').execute()
  await eventually(mailJobs).toEqual([])
  nodes[victim] = await nodes[victim].restart()
  await marta.sync()

  expect(mailsAbout('Survivor').map((mail) => mail.messageId)).toEqual([messageId])
  await eventually(() => omar.bodies(ticket)).toEqual(['Hello', 'Meanwhile', 'Cut off'])
  await eventually(marta.outbox).toEqual([])
})

test('on SIGTERM a node finishes the job in hand, and exits with 0', async () => {
  const holding = cluster.smtp.holdNext()
  await openTicket('a', 'Farewell', 'agent')
  const { node, accept } = await holding

  const ended = nodes[node].end('SIGTERM')
  const answersNoMore = () =>
    call(node, 'GET', '/up').then(
      () => false,
      () => true,
    )
  await eventually(answersNoMore).toBe(true)
  accept()

  expect((await ended).code).toBe(0)
  expect(await mailJobs()).toEqual([])
  expect(mailsAbout('Farewell')).toHaveLength(1)
})
