import { randomUUID } from 'node:crypto'
import { stringify } from 'csv-stringify/sync'
import { expect, onTestFinished, test, vi } from 'vitest'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY, HOUR, MINUTE, SECOND } from '#shared/time/clock'
import { countJob } from '../../../src-server/statistics/jobs'
import { markReceiptsChanged } from '../../../src-server/statistics/stale'
import { testClock } from '../../support/clock'
import { problemsFrom, testConsole } from '../../support/console'
import { addCompany, addMember } from '../../support/server'
import { statisticsBench } from '../../support/statistics'
import { runDueJobs, syncCaller } from '../../support/sync-caller'
import { middleOf } from './recount'
import { importInto } from '../transfer/desk'

const MARCH = { from: '2026-03-01', to: '2026-03-31' }

const busyDays = ({ days }) => days.filter(({ created }) => created > 0).map(({ day }) => day)
const countJobs = (db) =>
  db.selectFrom('jobs').selectAll().where('name', 'like', 'statistics.%').execute()

function addContacts({ company }, count, fields = () => ({})) {
  return company.write(SYSTEM, ({ feed, now, emit }) => {
    const contact = (_, index) => newContact({ id: randomUUID(), createdAt: now, ...fields(index) })
    const contacts = Array.from({ length: count }, contact)
    emit({ type: 'contact.created', contactId: contacts[0].id })
    return feed.put('contact', contacts)
  })
}

async function importCsv({ company }, rows) {
  expect(await importInto(company, stringify(rows))).toMatchObject({ rejected: 0 })
}

test('a ticket at 23:30 in Los Angeles counts on that day, and leaves with its erased contact', async () => {
  const clock = testClock(Date.parse('2026-03-08T23:30-07:00'))
  const { server, marta, db, change, setZone, settle } = await statisticsBench({ clock })
  await server.openTicket()
  await settle()
  expect(busyDays(await marta.query('statistics.support', MARCH))).toEqual(['2026-03-09'])

  await setZone('America/Los_Angeles')
  await settle()
  expect(busyDays(await marta.query('statistics.support', MARCH))).toEqual(['2026-03-08'])

  const { id } = await db.selectFrom('contacts').select('id').executeTakeFirst()
  await change('contact.delete', { contactId: id })
  await settle()
  expect(await db.selectFrom('dailyStatistics').selectAll().execute()).toEqual([])
  expect((await marta.query('statistics.support', MARCH)).now.backlog).toBe(0)
})

test('imported tickets count, but only the times that their file had make a median', async () => {
  const { server, marta, db, change, settle } = await statisticsBench()
  await importCsv(server, [
    ['Id', 'Subject', 'Email', 'Status', 'Created at', 'Resolution'],
    ['1', 'No reply', 'a@example.com', 'solved', '2026-03-01 08:00', ''],
    ['2', 'A reply without a time', 'a@example.com', 'solved', '2026-03-01 08:00', 'Fixed'],
  ])
  const reply = { author: 'agent', authorName: 'Ann', internal: false, body: 'Hi' }
  const exported = {
    'Deskhand ID': randomUUID(),
    Title: 'A reply with a time',
    'Contact email': 'a@example.com',
    'Created at': '2026-03-01T08:00:00.000Z',
    Conversation: JSON.stringify([
      { author: 'contact', authorName: null },
      { ...reply, createdAt: '2026-03-01T10:00:00.000Z' },
    ]),
  }
  await importCsv(server, [Object.keys(exported), Object.values(exported)])
  await settle()
  expect((await marta.query('statistics.support', MARCH)).now).toEqual({
    created: 3,
    resolved: 2,
    reopened: 0,
    backlog: 1,
    firstReply: 2 * HOUR,
    resolution: null,
  })

  const { id } = await db
    .selectFrom('tickets')
    .select('id')
    .where('number', '=', 1)
    .executeTakeFirst()
  await change('ticket.reopen', { ticketId: id })
  await settle()
  const { days } = await marta.query('statistics.support', MARCH)
  expect(days.slice(0, 2)).toMatchObject([
    { resolved: 2, backlog: 1, resolution: null },
    { reopened: 1, backlog: 2 },
  ])
})

test('a scheduled broadcast is timed from when it shows, and its figures go when it is deleted', async () => {
  const { server, marta, db, change, settle, addContact, sendBroadcast, read } =
    await statisticsBench()
  const report = () => marta.query('statistics.broadcasts', { range: MARCH })
  const jonas = await addContact('jonas')
  const start = server.clock() + DAY
  const broadcast = await sendBroadcast('Tomorrow', { visible_from: new Date(start).toISOString() })
  await server.request('POST', '/api/v2/broadcasts', { body: { title: { en: 'A draft' } } })
  await settle()
  expect(await report()).toMatchObject({
    now: { received: 0 },
    selected: null,
    broadcasts: [{ title: 'Tomorrow' }, { title: 'A draft', sentAt: null }],
  })

  server.clock.advance(start + 5 * MINUTE - server.clock())
  await read(broadcast, jonas)
  await settle()
  expect((await report()).now).toMatchObject({ received: 1, read: 1, medianTimeToRead: 5 * MINUTE })

  await markReceiptsChanged(db, [broadcast.number])
  await change('broadcast.delete', { broadcastId: broadcast.id })
  await settle()
  expect(await db.selectFrom('broadcastStatistics').selectAll().execute()).toEqual([])
  expect((await marta.query('statistics.overview', MARCH)).now).toMatchObject({
    broadcasts: 0,
    reads: 0,
  })
})

test('reads move no version, share one job, and leave nothing to do once they are counted', async () => {
  const { server, db, caller, settle, addContact, sendBroadcast, read } = await statisticsBench()
  const version = async () => (await caller.pull({})).version
  const contacts = [await addContact('a'), await addContact('b'), await addContact('c')]
  const broadcast = await sendBroadcast('News')
  await settle()
  const before = await version()

  await Promise.all(contacts.map((contact) => read(broadcast, contact)))
  await runDueJobs(server)
  expect(await countJobs(db)).toHaveLength(1)
  expect(await version()).toBe(before)

  await settle()
  expect([await version(), await countJobs(db)]).toEqual([before + 1, []])

  await markReceiptsChanged(db, [broadcast.number, 999])
  await settle()
  expect([await version(), await countJobs(db)]).toEqual([before + 1, []])
})

test('a count rests in proportion to its cost, and two of one subject never overlap', async () => {
  const { server } = await statisticsBench()
  await server.stop()
  const { company, clock } = server
  const stopwatch = vi.spyOn(performance, 'now').mockImplementation(clock)
  onTestFinished(() => stopwatch.mockRestore())
  const slow = { ...company, snapshot: (work) => (clock.advance(SECOND), company.snapshot(work)) }

  expect(await countJob.run(slow, 'tickets')).toBeUndefined()
  expect(await countJob.run(company, 'tickets')).toEqual({ againAt: clock() + 19 * SECOND })

  clock.advance(19 * SECOND)
  let second
  const interrupted = {
    ...company,
    snapshot: async (work) => (
      (second = await countJob.run(company, 'tickets')),
      company.snapshot(work)
    ),
  }
  expect(await countJob.run(interrupted, 'tickets')).toBeUndefined()
  expect(second).toEqual({ againAt: clock() + SECOND })
})

test('a computer that sleeps during a count does not rest for days afterwards', async () => {
  const { server } = await statisticsBench()
  await server.stop()
  const { company, clock } = server
  const asleep = { ...company, snapshot: (work) => (clock.advance(DAY), company.snapshot(work)) }
  await countJob.run(asleep, 'tickets')

  clock.advance(HOUR)

  expect(await countJob.run(company, 'tickets')).toBeUndefined()
})

test('thousands are counted across chunks, and the active ones lapse by themselves', async () => {
  const { server, marta, db, settle, sendBroadcast } = await statisticsBench()
  await addContacts(server, 2100, (index) => ({
    externalId: index < 2000 ? String(index) : null,
    lastSeenAt: server.clock() - (index < 30 ? 23 : 25) * HOUR,
  }))
  const broadcasts = [await sendBroadcast('Quick'), await sendBroadcast('Slow')]
  for (const { number, publishedAt } of broadcasts) {
    await db
      .updateTable('recipients')
      .set((eb) => ({ readAt: eb(eb('contactNumber', '*', number), '+', publishedAt) }))
      .where('notificationNumber', '=', number)
      .execute()
  }
  await settle()

  const census = async () => (await marta.query('statistics.overview', MARCH)).census
  expect(await census()).toEqual({ identified: 2000, anonymous: 100, active: 30 })
  const report = await marta.query('statistics.broadcasts', {
    range: MARCH,
    selectedId: broadcasts[0].id,
  })
  expect(report.selected).toMatchObject({ received: 2100, read: 2100, medianTimeToRead: 1050.5 })
  const times = [1, 2].flatMap((pace) =>
    Array.from({ length: 2100 }, (_, index) => pace * (index + 1)),
  )
  expect(report.now.isMedianExact).toBe(false)
  expect(Math.abs(report.now.medianTimeToRead - middleOf(times))).toBeLessThan(5)

  server.clock.advance(HOUR)
  await settle()
  expect([(await census()).active, await countJobs(db)]).toEqual([0, []])
})

test('a member who may see only statistics has them offline, without names or ticket titles', async () => {
  const { server, marta, caller, change, settle, addContact, sendBroadcast, read } =
    await statisticsBench()
  await addContacts(server, 30, (index) => ({ name: `Reader ${index}` }))
  const jonas = await addContact('jonas', { name: 'Jonas Weber' })
  const broadcast = await sendBroadcast('News')
  await read(broadcast, jonas)
  const ticket = await server.openTicket({ title: 'My secret' })
  const { tags } = await marta.query('company.directory')
  const tagId = tags.find(({ preset }) => preset === 'bug_report').id
  await change('ticket.addCategory', { ticketId: ticket.id, tagId })
  await settle()
  const { email } = await addMember(server.store, server.company, 'Ines', ['statistics.view'])
  const ines = await testConsole(server, { email })
  const list = (desk, read, after = 0) =>
    desk.command('statistics.recipients', { broadcastId: broadcast.id, read, after })

  expect(await list(marta, true)).toMatchObject({
    recipients: [{ contact: { name: 'Jonas Weber' } }],
    next: null,
  })
  expect((await list(ines, true)).recipients).toMatchObject([{ contact: null }])
  const first = await list(marta, false)
  const second = await list(marta, false, first.next)
  expect([...first.recipients, ...second.recipients].map(({ contact }) => contact.name)).toEqual(
    Array.from({ length: 30 }, (_, index) => `Reader ${index}`),
  )
  expect([first.recipients.length, second.next]).toEqual([25, null])

  await ines.goOffline()
  const { selected } = await ines.query('statistics.broadcasts', { range: MARCH })
  expect(selected).toMatchObject({ title: 'News', received: 31, read: 1 })
  expect((await ines.query('statistics.overview', MARCH)).bugs).toMatchObject([{ title: null }])
  expect((await marta.query('statistics.overview', MARCH)).bugs).toMatchObject([
    { title: 'My secret' },
  ])
  expect(ines.hasOnDisk('My secret')).toBe(false)
  expect(await problemsFrom(list(ines, true))).toEqual([{ code: 'needs-connection' }])

  const path = `/api/v2/broadcasts/${broadcast.id}/recipients`
  const omar = await addMember(server.store, server.company, 'Omar', ['broadcasts.view'])
  expect((await (await syncCaller(server, omar.email)).request('GET', path)).status).toBe(403)
  await addCompany(server.store, 'Other', 'other@example.com')
  expect((await (await syncCaller(server, 'other@example.com')).request('GET', path)).status).toBe(
    404,
  )
  const badPage = await caller.request('GET', `${path}?after=x`)
  expect(badPage.body.errors).toMatchObject([{ field: 'after' }])
})
