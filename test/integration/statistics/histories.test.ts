import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY, MINUTE } from '#shared/time/clock'
import { testClock } from '../../support/clock'
import { statisticsBench } from '../../support/statistics'
import { colleague } from '../../support/sync-caller'
import * as recount from './recount'

/** Both zones change to summer time within it, on different days. */
const RANGE = { from: '2026-03-07', to: '2026-04-03' }
const ZONES = ['America/Los_Angeles', 'Europe/Berlin']

const pick = (items, choice) => items[choice % items.length]
const profile = (choice) => ({
  locale: pick(['en', 'pt-BR', 'pt', 'de', null], choice),
  country: pick(['DE', 'BR', null], choice),
  muted: choice % 7 === 0,
  segments: { plan: pick([['pro'], ['free'], ['pro', 'trial'], []], choice) },
})

/** Each move first names the tables from which it needs a row. */
const moves = {
  identify: [[], ({ addContact, choice }) => addContact(`user-${choice % 23}`, profile(choice))],
  open: [
    [],
    ({ server, choice }) => server.openTicket({ contact: { email: `${choice % 9}@example.com` } }),
  ],
  reply: [
    ['tickets'],
    ({ reply, tickets, choice, agents }) =>
      reply(tickets, { resolve: choice % 3 === 0 }, pick(agents, choice)),
  ],
  note: [
    ['tickets'],
    ({ change, tickets }) =>
      change('ticket.addNote', {
        ticketId: tickets.id,
        messageId: crypto.randomUUID(),
        body: 'Hm',
      }),
  ],
  write: [['tickets'], ({ server, tickets }) => server.customerWrites(tickets, 'And?')],
  resolve: [
    ['tickets'],
    ({ change, tickets }) => change('ticket.resolve', { ticketId: tickets.id }),
  ],
  reopen: [['tickets'], ({ change, tickets }) => change('ticket.reopen', { ticketId: tickets.id })],
  assign: [
    ['tickets', 'members'],
    ({ change, tickets, members }) =>
      change('ticket.assign', { ticketId: tickets.id, assigneeId: members.id }),
  ],
  tag: [
    ['tickets', 'tags'],
    ({ change, tickets, tags }) =>
      change(tags.kind === 'label' ? 'ticket.addLabel' : 'ticket.addCategory', {
        ticketId: tickets.id,
        tagId: tags.id,
      }),
  ],
  vote: [
    ['tickets', 'contacts'],
    async ({ change, marta, tickets, contacts }) => {
      await change('ticket.addCategory', {
        ticketId: tickets.id,
        tagId: (await marta.query('company.directory')).tags.find(
          ({ preset }) => preset === 'feature_request',
        ).id,
      })
      await change('vote.add', { ticketId: tickets.id, contactId: contacts.id })
    },
  ],
  erase: [
    ['contacts'],
    ({ change, contacts, choice }) =>
      choice % 2 && change('contact.delete', { contactId: contacts.id }),
  ],
  send: [['contacts'], ({ sendBroadcast }) => sendBroadcast('News')],
  resend: [
    ['broadcasts'],
    ({ change, broadcasts }) => change('broadcast.resend', { broadcastId: broadcasts.id }),
  ],
  unsend: [
    ['broadcasts'],
    ({ change, broadcasts, choice }) =>
      choice % 3 || change('broadcast.delete', { broadcastId: broadcasts.id }),
  ],
  read: [
    ['broadcasts', 'contacts'],
    ({ read, broadcasts, contacts }) => read(broadcasts, contacts),
  ],
  settle: [[], ({ settle }) => settle()],
}

const OFTEN = ['identify', 'identify', 'open', 'open', 'reply', 'resolve', ...Array(6).fill('read')]
const step = fc.record({
  move: fc.constantFrom(...Object.keys(moves), ...OFTEN),
  choice: fc.nat(1000),
  wait: fc.integer({ min: 1, max: 400 }),
})

const sources = {
  tickets: (db) => db.selectFrom('tickets').orderBy('number'),
  contacts: (db) => db.selectFrom('contacts').orderBy('number'),
  members: (db) => db.selectFrom('members').orderBy('email'),
  tags: (db) => db.selectFrom('tags').orderBy('name'),
  broadcasts: (db) => db.selectFrom('notifications').where('notice', 'is', null).orderBy('number'),
}

/** Gives each time that a ticket was seen to become resolved, or to stop being so. */
async function play(bench, steps) {
  const agents = [bench.caller, await colleague(bench.server)]
  const turns = []
  for (const { move, choice, wait } of steps) {
    const at = bench.server.clock.advance(wait * MINUTE)
    const [needs, act] = moves[move]
    const rows = {}
    for (const name of needs)
      rows[name] = pick(await sources[name](bench.db).selectAll().execute(), choice)
    if (Object.values(rows).includes(undefined)) continue
    await act({ ...bench, ...rows, agents, choice })
    if (!rows.tickets) continue
    const isResolved = (await bench.server.readTicket(rows.tickets)).status === 'resolved'
    if (isResolved !== (rows.tickets.status === 'resolved')) {
      turns.push({ ticketId: rows.tickets.id, kind: isResolved ? 'resolved' : 'reopened', at })
    }
  }
  return turns
}

const isIn = ({ from, to }, day) => day >= from && day <= to

async function expectSupport(marta, facts, dayOf) {
  const report = await marta.query('statistics.support', RANGE)
  const own = facts.filter(({ at }) => isIn(RANGE, dayOf(at)))
  expect(Object.values(recount.workload(own)).every(Boolean)).toBe(true)
  expect(report.now).toMatchObject(recount.workload(own))

  expect(report.days).toHaveLength(28)
  for (const { day, ...figures } of report.days) {
    const sofar = recount.workload(facts.filter(({ at }) => dayOf(at) <= day))
    const backlog = sofar.created + sofar.reopened - sofar.resolved
    const onDay = recount.workload(own.filter(({ at }) => dayOf(at) === day))
    expect(figures, day).toEqual({ ...onDay, backlog })
  }

  const idsOf = {
    agents: ({ agent }) => [agent],
    categories: ({ categories }) => (categories.length > 0 ? categories : [null]),
  }
  for (const [kind, ids] of Object.entries(idsOf)) {
    const groups = [...new Set(own.flatMap(ids))].map((id) => ({
      id,
      ...recount.workload(own.filter((fact) => ids(fact).includes(id))),
    }))
    expect(new Set(report[kind])).toEqual(new Set(groups))
  }
}

async function expectBroadcasts(marta, raw, broadcasts, dayOf) {
  for (const broadcast of broadcasts) {
    const args = { range: RANGE, selectedId: broadcast.id }
    const { selected } = await marta.query('statistics.broadcasts', args)
    const receipts = recount.receiptsOf(raw, broadcast)
    const expectSplit = (slices = [], valuesOf) =>
      expect(new Set(slices)).toEqual(new Set(recount.split(receipts, valuesOf)))
    expect(selected).toMatchObject({ ...recount.reach(receipts), curve: recount.curve(receipts) })
    expectSplit(selected.languages, ({ locale }) => [locale?.slice(0, 2) ?? null])
    expectSplit(selected.countries, ({ country }) => [country])
    expectSplit(selected.segments[0]?.slices ?? [], ({ segments }) =>
      JSON.parse(segments).map(({ value }) => value),
    )
  }

  const report = await marta.query('statistics.broadcasts', { range: RANGE })
  const own = broadcasts.filter(({ publishedAt }) => isIn(RANGE, dayOf(publishedAt)))
  expect(report.broadcasts.map(({ id }) => id)).toEqual(own.map(({ id }) => id).reverse())
  expect(report.now.read).toBeGreaterThan(0)
  expect(report.now).toMatchObject(
    recount.reach(own.flatMap((one) => recount.receiptsOf(raw, one))),
  )

  const all = broadcasts.flatMap((one) => recount.receiptsOf(raw, one))
  expect(report.averageCurve).toEqual(recount.curve(all).map((read) => read / all.length))
}

async function expectOverview(marta, raw, broadcasts, dayOf) {
  const overview = await marta.query('statistics.overview', RANGE)
  const receipts = broadcasts.flatMap((one) => recount.receiptsOf(raw, one))
  const count = (range, rows, field) =>
    rows.filter((row) => row[field] && isIn(range, dayOf(row[field]))).length
  const activity = (range) => ({
    newContacts: count(range, raw.contacts, 'createdAt'),
    broadcasts: count(range, broadcasts, 'publishedAt'),
    reads: count(range, receipts, 'readAt'),
    votes: count(range, raw.votes, 'createdAt'),
  })
  expect(overview.now).toEqual(activity(RANGE))
  expect(overview.before).toEqual(activity({ from: '2026-02-07', to: '2026-03-06' }))
  expect(overview.weeks.map(({ from }) => from.slice(5))).toEqual([
    '03-07',
    '03-14',
    '03-21',
    '03-28',
  ])
  for (const week of overview.weeks) expect(week).toMatchObject(activity(week))
  expect(overview.census).toMatchObject({ identified: raw.contacts.length, anonymous: 0 })

  const wanted = raw.tickets
    .filter(({ classification }) => classification === 'feature_request')
    .map(({ id, number }) => ({
      number,
      votes: raw.votes.filter(({ ticketId }) => ticketId === id).length,
    }))
    .filter(({ votes }) => votes > 0)
    .sort((a, b) => b.votes - a.votes || a.number - b.number)
  expect(overview.features).toMatchObject(wanted.slice(0, 8))
  const bugs = raw.tickets.filter(({ classification }) => classification === 'bug')
  expect(overview.bugs.map(({ number }) => number)).toEqual(
    bugs.map(({ number }) => number).sort((a, b) => b - a),
  )
}

async function expectRecountToAgree(steps) {
  const bench = await statisticsBench({ clock: testClock(Date.UTC(2026, 2, 3)) })
  await bench.change('segment.create', {
    segmentId: crypto.randomUUID(),
    identifier: 'plan',
    allowNewValues: true,
  })
  await bench.setZone(ZONES[0])
  const turns = await play(bench, steps)
  bench.server.clock.advance(3 * DAY)

  for (const zone of ZONES) {
    await bench.setZone(zone)
    await bench.settle()
    const raw = await recount.rawRows(bench.db)
    const broadcasts = await sources.broadcasts(bench.db).selectAll().execute()
    const dayOf = recount.localDays(zone)
    await expectSupport(bench.marta, recount.supportFacts(raw, turns), dayOf)
    await expectBroadcasts(bench.marta, raw, broadcasts, dayOf)
    await expectOverview(bench.marta, raw, broadcasts, dayOf)
  }
}

test('after any history, and a change of time zone, the figures agree with a recount', async () => {
  const histories = fc.array(step, { minLength: 200, maxLength: 200 })

  // Shrinking would start hundreds of servers. The seed repeats a failure.
  const options = { seed: 11, numRuns: 2, endOnFailure: true, unbiased: true }
  await fc.assert(fc.asyncProperty(histories, expectRecountToAgree), options)
})
