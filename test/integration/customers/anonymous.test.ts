import { pino } from 'pino'
import { expect, onTestFinished, test } from 'vitest'
import { HOUR, MINUTE } from '#shared/time/clock'
import { forEveryCompany } from '../../../src-server/customers/customer-routes'
import { visitorOf } from '../../../src-server/http/access'
import { createApi } from '../../../src-server/http/api'
import { customerServer, signToken } from '../../support/customers'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'

const ID = 'ib_visitor_1'

/** A second API over the same database, as another node is. */
async function otherNode(store, addRoutes = async () => {}) {
  const api = await createApi(store)
  onTestFinished(() => api.close())
  await addRoutes(api)
  return api
}

test('an unknown id makes a contact, a malformed one counts as absent, and none is kept', async () => {
  const server = await customerServer()
  const lines = []
  const log = pino({ level: 'debug' }, { write: (line) => lines.push(line) })
  const node = await otherNode({ ...server.store, log })
  const headers = { 'x-ideabug-anon-id': ID }

  const answer = await node.inject({ url: '/api/v2/me/notifications', headers })
  for (const id of [undefined, 'short', 'has-a-dash', 'x'.repeat(65)]) {
    expect(await server.guest(id).poll(), id).toMatchObject({
      status: 401,
      body: { code: 'unidentified' },
    })
  }

  expect([answer.statusCode, answer.headers['cache-control']]).toEqual([200, 'no-store'])
  expect(await server.contacts()).toMatchObject([{ externalId: null, email: null, number: 1 }])
  const synced = await (await syncCaller(server)).drain('contacts')
  expect(lines).not.toEqual([])
  expect(JSON.stringify([lines, synced, await server.rows('anonymousIds')])).not.toContain(ID)
})

test('first requests that race make one contact', async () => {
  const server = await customerServer({ env: { NEW_CONTACTS_PER_HOUR: '2' } })
  const sixOf = (caller) => Array.from({ length: 6 }, () => caller.poll())
  await server.guest('ib_visitor_2').poll()

  const answers = await Promise.all([
    ...sixOf(server.guest(ID)),
    ...sixOf(server.user('ana', { info: { name: 'Ana' } }, { anonymousId: 'ib_visitor_2' })),
  ])

  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]))
  expect((await server.contacts()).map(({ name }) => name).sort()).toEqual(['Ana', null])
})

test('signing in moves the receipts, keeps the earliest reading, and ends the anonymous id', async () => {
  const server = await customerServer()
  const [guest, ana] = [server.guest(ID), server.user('ana')]
  const both = [await server.broadcast('One'), await server.broadcast('Two')]
  const third = await server.broadcast('Three')
  const first = new Date(server.clock()).toISOString()
  await guest.read(both[0])
  await ana.read(both[1])
  await guest.read(third)
  const former = await server.contactOfGuest(ID)
  server.clock.advance(MINUTE)
  await ana.read(both[0])
  await guest.read(both[1])

  const { data } = await server.user('ana', {}, { anonymousId: ID }).list()

  expect(data.map(({ read_at }) => read_at)).toEqual([first, first, first])
  expect(await server.figuresOf(both[0])).toEqual({ received: 1, read: 1 })
  const [survivor, ...others] = await server.contacts()
  expect([survivor.externalId, others]).toEqual(['ana', []])
  expect(await server.rows('contactAliases')).toMatchObject([
    { id: former.id, contactId: survivor.id },
  ])
  expect(await guest.unread()).toBe(3)
  expect((await server.contactOfGuest(ID)).id).not.toBe(survivor.id)
})

test('a first sign-in takes over what the anonymous contact had, but for its segments', async () => {
  const server = await customerServer()
  await server.addSegment('plan', ['free', 'pro'])
  await server.guest(ID).poll()
  const contactId = (await server.contactOfGuest(ID)).id
  const marta = await syncCaller(server)
  await marta.push(
    queued('contact.update', { contactId, email: 'jonas@example.com' }),
    queued('contact.addSegmentValue', { contactId, segment: 'plan', value: 'free' }),
  )
  const ticket = await server.openTicket()
  await server.broadcast('Before', { delivery: 'snapshot' })

  const jonas = server.user('jonas', { segments: { plan: 'pro' } }, { anonymousId: ID })

  expect(await jonas.titles()).toEqual(['Before'])
  const [contact] = await server.contacts()
  expect(contact).toMatchObject({ email: 'jonas@example.com', segments: [{ value: 'pro' }] })
  expect((await server.readTicket(ticket)).contact.id).toBe(contact.id)
})

test('an anonymous id stops opening a contact whom the host app has claimed by address', async () => {
  const server = await customerServer()
  const marta = await syncCaller(server)
  async function guestWith(anonymousId, email) {
    await server.guest(anonymousId).poll()
    const contactId = (await server.contactOfGuest(anonymousId)).id
    await marta.push(queued('contact.update', { contactId, email }))
  }
  await guestWith(ID, 'ana@example.com')
  await guestWith('ib_visitor_2', 'ben@example.com')
  const info = { email: 'ben@example.com', email_verified: true }

  await server.putContact('ana', { email: 'ana@example.com' })
  const answer = await server.user('ben', { info }, { anonymousId: 'ib_visitor_2' }).poll()

  expect(answer.status).toBe(200)
  expect(await server.contacts()).toHaveLength(2)
  expect(await server.rows('anonymousIds')).toEqual([])
})

test('new anonymous contacts are limited per network, on all nodes together', async () => {
  const server = await customerServer({ env: { NEW_CONTACTS_PER_HOUR: '3' } })
  const nodes = [await otherNode(server.store), await otherNode(server.store)]
  const arrive = (index, remoteAddress) =>
    nodes[index % 2].inject({
      url: '/api/v2/me/notifications/unread-count',
      headers: { 'x-ideabug-anon-id': `ib_visitor_${index}` },
      remoteAddress,
    })
  await arrive(0, '2001:db8::1')
  server.clock.advance(20 * MINUTE)

  const rush = await Promise.all([1, 2, 3, 4, 5].map((n) => arrive(n, `2001:db8:0:0:${n}::1`)))

  expect(rush.map(({ statusCode }) => statusCode).sort()).toEqual([200, 200, 429, 429, 429])
  expect((await arrive(6, '2001:db8::1')).headers['retry-after']).toBe('2400')
  expect((await arrive(0, '2001:db8::1')).statusCode).toBe(200)
  expect((await arrive(7, '2001:db8:0:1::1')).statusCode).toBe(200)
  server.clock.advance(40 * MINUTE)
  expect((await arrive(6, '2001:db8::1')).statusCode).toBe(200)

  server.clock.advance(2 * HOUR)
  await runDueJobs(server)
  expect(await server.rows('rateLimits')).toEqual([])
})

test('a route for guests ignores a bad token, and mints an id for someone who has none', async () => {
  const server = await customerServer()
  const node = await otherNode(server.store, (api) =>
    forEveryCompany(api, (scope) => {
      scope.get('/who', { config: { permission: 'contact-or-guest' } }, (request) => {
        const { contact, anonymousId } = visitorOf(request)
        return { number: contact.number, externalId: contact.externalId, anonymousId }
      })
    }),
  )
  const who = async (headers) => (await node.inject({ url: '/c/acme/who', headers })).json()
  const token = await signToken({ id: 'ana' }, { now: server.clock() })

  const minted = await who({})
  const known = { 'x-ideabug-anon-id': minted.anonymousId }

  expect(minted.anonymousId).toMatch(/^ib_[A-Za-z0-9]{22}$/)
  expect(await who({ ...known, authorization: 'Bearer forged' })).toEqual(minted)
  expect(await who({ ...known, authorization: `Bearer ${token}` })).toEqual({
    number: 2,
    externalId: 'ana',
    anonymousId: null,
  })
})
