import { expect, test } from 'vitest'
import { lastSeenMessageId } from '#shared/tickets/unseen'
import { DAY, HOUR } from '#shared/time/clock'
import { oneConsole, syncInTurn, twoConsoles } from '../../support/console'
import { runDueJobs } from '../../support/sync-caller'

async function snooze(desk, ticket, until) {
  const seen = lastSeenMessageId((await desk.detail(ticket)).messages, desk.id)
  return desk.change('ticket.snooze', ticket, { until, lastSeenMessageId: seen })
}

const placeIn = async (desk) => {
  const { snoozed, open } = await desk.query('tickets.counts')
  return { snoozed, open }
}
const SNOOZED = { snoozed: 1, open: 0 }
const AWAKE = { snoozed: 0, open: 1 }

const snoozeEntries = async (desk, ticket) =>
  (await desk.detail(ticket)).timeline.filter(({ field }) => field === 'snooze')

async function wakeNotices({ company }) {
  const items = await company.db.selectFrom('inboxItems').selectAll().execute()
  return items.filter(({ notice }) => JSON.parse(notice).key === 'ticket_woke')
}

test('a snoozed ticket leaves the working views and their counts, but not a search', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const until = server.clock() + HOUR

  await snooze(marta, ticket, until)
  await syncInTurn(marta, omar)

  const counts = Object.entries(await omar.query('tickets.counts'))
  expect(counts.filter(([, count]) => count > 0).map(([name]) => name)).toEqual(['snoozed', 'all'])
  expect(await omar.titles({ view: 'needs-reply' })).toEqual([])
  expect((await omar.page({ view: 'snoozed' })).tickets).toMatchObject([{ snoozedUntil: until }])
  expect(await omar.search('vat')).toEqual([ticket.title])
})

test('the snoozed view lists first what returns first', async () => {
  const { server, ticket, marta } = await oneConsole()
  const [soon, later] = [await marta.createTicket('Soon'), await marta.createTicket('Later')]

  await snooze(marta, ticket, null)
  await snooze(marta, later, server.clock() + DAY)
  await snooze(marta, soon, server.clock() + HOUR)

  expect(await marta.titles({ view: 'snoozed' })).toEqual(['Soon', 'Later', ticket.title])
  expect(await marta.query('tickets.place', { filter: { view: 'snoozed' }, id: later.id })).toEqual(
    {
      index: 1,
      previousId: soon.id,
      nextId: ticket.id,
    },
  )
})

test('an offline console that slept through the time brings the ticket back, and says so', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.goOffline()
  await snooze(marta, ticket, server.clock() + HOUR)
  marta.restart()
  await new Promise(setImmediate)
  const told = []
  marta.core().serve({ send: (message) => told.push(message), onMessage: () => undefined })
  expect(await placeIn(marta)).toEqual(SNOOZED)

  server.clock.advance(DAY)

  await expect.poll(() => told.join(), { timeout: 10_000 }).toContain('"ticket"')
  expect(await placeIn(marta)).toEqual(AWAKE)
  expect(await marta.row(ticket)).toMatchObject({ snoozed: false })
  expect((await marta.detail(ticket)).ticket).toMatchObject({ snoozed: false })
})

test('the server wakes a ticket once, at its latest time, and tells the assignee', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await marta.change('ticket.assign', ticket, { assigneeId: omar.id })
  for (const hours of [2, 1, 2]) await snooze(marta, ticket, server.clock() + hours * HOUR)
  await marta.sync()

  server.clock.advance(HOUR)
  await runDueJobs(server)
  expect(await wakeNotices(server)).toEqual([])
  server.clock.advance(HOUR)
  await runDueJobs(server)
  await omar.sync()

  expect(await wakeNotices(server)).toMatchObject([{ userId: omar.id }])
  expect((await snoozeEntries(omar, ticket)).slice(3)).toMatchObject([
    { after: null, actorId: null },
  ])
})

test.each([
  ['a customer’s reply', ({ server, ticket }) => server.customerWrites(ticket, 'Any news?'), AWAKE],
  ['a resolve', ({ marta, ticket }) => marta.resolve(ticket), { snoozed: 0, open: 0 }],
  ['an unsnooze', ({ marta, ticket }) => marta.change('ticket.unsnooze', ticket), AWAKE],
])('%s ends a snooze, and nobody is told at its time', async (_name, act, place) => {
  const scene = await oneConsole()
  const { server, ticket, marta } = scene
  await marta.change('ticket.assign', ticket, { assigneeId: marta.id })
  await snooze(marta, ticket, server.clock() + HOUR)
  await marta.sync()

  await act(scene)
  await marta.sync()

  expect(await placeIn(marta)).toEqual(place)
  server.clock.advance(HOUR)
  await runDueJobs(server)
  expect(await wakeNotices(server)).toEqual([])
})

test('neither time nor the team’s own messages end a snooze that waits for the customer', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await snooze(marta, ticket, null)
  await omar.reply(ticket, 'We are on it.')
  await omar.note(ticket, 'Asked accounting.')
  await syncInTurn(omar, marta)

  server.clock.advance(10 * DAY)
  await runDueJobs(server)
  await marta.sync()

  expect(await placeIn(marta)).toEqual(SNOOZED)
})

test.each([
  ['a customer’s reply', ({ server, ticket }) => server.customerWrites(ticket, 'Urgent now!'), 1],
  ['a resolve', ({ omar, ticket }) => omar.resolve(ticket).then(omar.sync), 0],
])('a snooze queued offline gives way to %s that came meanwhile', async (_name, act, open) => {
  const scene = await twoConsoles()
  const { ticket, marta, omar } = scene
  await snooze(marta, ticket, null)

  await act(scene)
  await syncInTurn(marta, omar)

  for (const desk of [marta, omar]) expect(await placeIn(desk)).toEqual({ snoozed: 0, open })
  expect([await marta.outbox(), await snoozeEntries(marta, ticket)]).toEqual([[], []])
})
