import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { bindToCompany } from '../../../src-server/database/company-scope'
import { createApi } from '../../../src-server/http/api'
import { contactCaller, customerServer, signToken } from '../../support/customers'
import { onPostgres } from '../../support/database'
import { widgetOf } from '../../support/feedback'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'

/** A node that records the kind of each statement that its requests run. */
async function watchedNode({ store }) {
  const kinds = new Set()
  const watcher = {
    transformQuery: ({ node }) => (kinds.add(node.kind), node),
    // A prepared query is not transformed again, but its result tells whether it wrote.
    async transformResult({ result }) {
      if (result.numAffectedRows !== undefined) kinds.add('write')
      return result
    },
  }
  const write = vi.fn()
  const company = (id) => ({
    ...store.company(id),
    db: bindToCompany(store.acrossCompanies.withPlugin(watcher), id),
    write,
  })
  const api = await createApi({ ...store, company })
  onTestFinished(() => api.close())
  return { api, kinds, write }
}

test('an idle poll only reads, also with a newly signed token and on a later day', async () => {
  const server = await customerServer()
  await server.addSegment('plan', ['pro'])
  await server.addSegment('team', [], true)
  await server.broadcast('Welcome')
  await server.broadcast('Pro tips', {
    delivery: 'ongoing',
    audience: { segments: { plan: 'pro' } },
  })
  const claims = {
    info: { name: 'Ana', email: 'ana@example.com', email_verified: true, country: '?', seats: 3 },
    segments: { plan: ['pro', 'gold'], team: 'sales', unknown: 'x' },
  }
  const node = await watchedNode(server)

  for (const day of ['first', 'second']) {
    await server.user('ana', claims).poll()
    await server.guest('ib_visitor_1').poll()
    for (const moment of ['before the roll-up', 'after it']) {
      const token = await signToken({ id: 'ana', ...claims }, { now: server.clock() })
      const signedIn = { authorization: `Bearer ${token}`, 'x-ideabug-anon-id': 'ib_long_gone' }
      const poll = async (headers) =>
        (await node.api.inject({ url: '/api/v2/me/notifications/recent', headers })).json()
      expect((await poll(signedIn)).unread_count, `${day} day, ${moment}`).toBe(2)
      expect((await poll({ 'x-ideabug-anon-id': 'ib_visitor_1' })).unread_count).toBe(1)
      server.clock.advance(2 * MINUTE)
      await runDueJobs(server)
    }
    server.clock.advance(DAY)
  }

  expect([...node.kinds]).toEqual(['SelectQueryNode'])
  expect(node.write).not.toHaveBeenCalled()
})

test('picking up and reading stay off the company’s counter', async () => {
  const server = await customerServer()
  await server.guest('ib_visitor_1').poll()
  const [one, two] = [await server.broadcast('One'), await server.broadcast('Two')]
  const node = await watchedNode(server)
  const headers = { 'x-ideabug-anon-id': 'ib_visitor_1' }

  for (const action of [`${one.id}/read`, 'read-all']) {
    await node.api.inject({ method: 'POST', url: `/api/v2/me/notifications/${action}`, headers })
  }

  expect(await server.figuresOf(two)).toEqual({ received: 1, read: 1 })
  expect(node.write).not.toHaveBeenCalled()
})

test.skipIf(onPostgres)('no request of a contact walks a table that grows', async () => {
  const server = await customerServer()
  await server.broadcast('Welcome')
  // The job runner's queries are not a contact's.
  await server.stop()
  const node = await createApi(server.store)
  onTestFinished(() => node.close())
  const url = await node.listen({ host: '127.0.0.1', port: 0 })
  const caller = (claims) =>
    contactCaller({ ...server, url }, { anonymousId: 'ib_visitor_1', claims })
  const statement = Object.getPrototypeOf(new Sqlite().prepare('select 1'))
  const spies = ['all', 'run'].map((method) => vi.spyOn(statement, method))
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))

  await caller().list()
  await caller({ id: 'ana' }).read({ id: 1 })
  await caller({ id: 'ana' }).readAll()
  const widget = widgetOf(caller({ id: 'ana' }))
  const ticket = await widget.ask('Dark mode', { classification: 'feature_request' })
  await widget.reply(ticket, 'Please')
  await widget.own('GET')
  await widget.v1('POST', '/tickets/1/vote')
  for (const path of [
    'state',
    'announcements',
    'roadmap',
    'tickets',
    'tickets?mine=1',
    'tickets?similar_to=dark',
  ]) {
    await widget.get(`/${path}`)
  }

  const walks = [...new Set(spies.flatMap(({ mock }) => mock.contexts))].flatMap(
    ({ database, source }) => {
      const blanks = Array.from(source.matchAll(/\?/g), () => null)
      const steps = database.prepare(`explain query plan ${source}`).all(blanks)
      return steps
        .filter(({ detail }) => /^SCAN (?!\d|CONSTANT)|\(company_id=\?\)/.test(detail))
        .map(({ detail }) => ({ table: detail.split(' ')[1], source }))
    },
  )
  const small = ['companies', 'public_keys', 'api_keys', 'tags']
  expect(walks.length).toBeGreaterThan(0)
  expect(walks.filter(({ table }) => !small.includes(table))).toEqual([])
})

test('last seen is the first visit of the company’s day, and a job puts it on the feed', async () => {
  const server = await customerServer()
  const marta = await syncCaller(server)
  await marta.push(
    queued('company.update', { companyId: server.company.id, timeZone: 'America/Los_Angeles' }),
  )
  const ana = server.user('ana', { info: { name: 'Ana' } })
  const stored = async () => (await server.rows('contacts'))[0]
  async function visitAt(time) {
    server.clock.advance(time - server.clock())
    await ana.poll()
    const before = await stored()
    server.clock.advance(2 * MINUTE)
    await runDueJobs(server)
    return [before, await stored()]
  }
  const first = server.clock()
  const [created] = await visitAt(first)
  const midnight = Date.UTC(2026, 2, 3, 8)

  expect(created.lastSeenAt).toBe(first)
  expect(await visitAt(midnight - HOUR)).toEqual([created, created])
  const [before, after] = await visitAt(midnight + HOUR)
  expect(before).toEqual(created)
  expect(after.lastSeenAt).toBe(midnight + HOUR)
  expect(after.version).toBeGreaterThan(created.version)
  expect(await visitAt(midnight + 5 * HOUR)).toEqual([after, after])
  expect(await server.rows('visits')).toEqual([])
})

test('a visit, a pick-up and a reading each reach the statistics', async () => {
  const server = await customerServer()
  await server.putContact('ana', {})
  const sent = await server.broadcast('Welcome')
  async function settled() {
    // A visit's roll-up, the scheduling of a count and the count each wait for the one before.
    for (let step = 0; step < 3; step++) {
      await runDueJobs(server)
      server.clock.advance(2 * MINUTE)
    }
    const [{ received, read }] = await server.rows('broadcastStatistics')
    const [{ census }] = await server.rows('dailyStatistics')
    return { received, read, active: JSON.parse(census).active }
  }
  expect(await settled()).toEqual({ received: 0, read: 0, active: 0 })

  await server.user('ana').poll()
  expect(await settled()).toEqual({ received: 1, read: 0, active: 1 })

  await server.user('ana').read(sent)
  expect(await settled()).toEqual({ received: 1, read: 1, active: 1 })
})
