import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { laneOf, lanes, planFor } from '#shared/roadmap/lanes'
import { openDemo } from '../../../src-server/demo/open-demo'
import { publicRoadmap } from '../../../src-server/roadmap/public-tickets'
import { oneConsole, syncInTurn, twoConsoles } from '../../support/console'
import { seedTickets } from '../../support/seed-tickets'
import { testStore } from '../../support/server'

const laneIn = (desk, lane, more = {}) =>
  desk.query('roadmap.lane', { lane, offset: 0, limit: 500, ...more })
const placeOf = (desk, { id }, visibility = undefined) =>
  desk.query('roadmap.place', { id, visibility })
const idsOf = (tickets) => tickets.map(({ id }) => id)

test('each lane has the public roadmap’s order, and every card knows its place', async () => {
  const { server, marta } = await oneConsole()
  const plans = fc.constantFrom(
    { progress: 'new' },
    { progress: 'in_progress' },
    { progress: 'new', scheduledFor: '2026-05-01' },
    { progress: 'in_progress', scheduledFor: '2026-04-30' },
    { progress: 'completed', shippedAt: 5, scheduledFor: '2026-05-01' },
    { progress: 'completed', shippedAt: 7 },
  )
  const rest = fc.record({
    classification: fc.constantFrom('feature_request', 'feature_request', 'bug'),
    visibility: fc.constantFrom('public', 'public', 'private', 'pending'),
    votes: fc.nat(2),
    createdAt: fc.nat(3),
    plannedAt: fc.nat(3),
  })
  const samples = await fc.sample(fc.tuple(plans, rest), { seed: 4, numRuns: 200 })
  const tickets = await seedTickets(
    server.company,
    samples.map(([plan, fields]) => ({ ...plan, ...fields })),
  )
  await marta.sync()
  const published = await publicRoadmap(server.company.db)

  for (const lane of lanes) {
    const { cards, total } = await laneIn(marta, lane)
    const shown = await laneIn(marta, lane, { visibility: 'public', limit: published[lane].length })
    expect(idsOf(shown.cards)).toEqual(idsOf(published[lane]))
    expect(total).toBe(tickets.filter((ticket) => laneOf(ticket) === lane).length)
    expect((await laneIn(marta, lane, { offset: 3, limit: 4 })).cards).toEqual(cards.slice(3, 7))
    for (const [index, card] of cards.entries())
      expect(await placeOf(marta, card)).toEqual({ lane, index })
  }
  const cards = tickets.filter(laneOf)
  expect(await marta.query('roadmap.counts')).toEqual({
    cards: cards.length,
    pending: cards.filter(({ visibility }) => visibility === 'pending').length,
  })
})

test('a move made offline shows at once, wins by arriving later, and leaves a colleague’s publishing be', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  expect(await placeOf(marta, ticket)).toBeNull()
  await omar.change('ticket.classify', ticket, { classification: 'feature_request' })
  await syncInTurn(omar, marta)
  await marta.goOffline()

  await marta.change('ticket.plan', ticket, planFor('next', '2026-04-01'))
  await omar.change('ticket.plan', ticket, planFor('shipped', ''))
  await omar.change('ticket.setVisibility', ticket, { visibility: 'public' })
  await omar.sync()
  expect((await laneIn(marta, 'next')).cards).toMatchObject([{ id: ticket.id, sync: 'pending' }])
  expect(await placeOf(marta, ticket, 'public')).toBeNull()
  await marta.goOnline()
  await syncInTurn(marta, omar)

  expect(await placeOf(omar, ticket, 'public')).toEqual({ lane: 'next', index: 0 })
  expect(await marta.detail(ticket)).toEqual(await omar.detail(ticket))
  expect((await omar.detail(ticket)).timeline.map(({ after }) => after)).toEqual([
    'feature_request',
    'completed',
    'public',
    '2026-04-01',
    'new',
  ])
})

test('a number with # finds its ticket whatever the filters say', async () => {
  const { ticket, marta } = await oneConsole()
  const filter = { status: 'resolved', source: 'widget' }

  expect(await marta.titles({ ...filter, search: '#1' })).toEqual([ticket.title])
  expect(await marta.titles({ search: '#1' })).toEqual([ticket.title])
  expect(await marta.titles({ ...filter, search: '1' })).toEqual([])
  expect(await marta.titles({ ...filter, search: '#2' })).toEqual([])
})

test('the demo has a public roadmap, requests to approve, and bugs with their page', async () => {
  const store = await testStore()
  const { db } = store.company((await openDemo(store, { contacts: 1500 })).company.id)
  const tickets = await db.selectFrom('tickets').selectAll().execute()
  const roadmap = await publicRoadmap(db)

  for (const lane of lanes) expect(roadmap[lane].length, lane).toBeGreaterThanOrEqual(3)
  for (const { createdAt, shippedAt } of roadmap.shipped) {
    expect(shippedAt).toBeGreaterThan(createdAt)
    expect(shippedAt).toBeLessThanOrEqual(store.clock())
  }
  expect(tickets.filter(({ visibility }) => visibility === 'pending')).toMatchObject(
    Array(3).fill({ votes: 1 }),
  )
  expect(tickets.map(({ source }) => source)).toEqual(expect.arrayContaining(['widget', 'portal']))
  expect(tickets).toContainEqual(
    expect.objectContaining({
      classification: 'bug',
      context: expect.stringContaining('https://'),
    }),
  )
  expect(await db.selectFrom('companies').select('changelogIsPublic').execute()).toEqual([
    { changelogIsPublic: 1 },
  ])
})
