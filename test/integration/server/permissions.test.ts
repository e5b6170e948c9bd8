import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { expect, onTestFinished, test } from 'vitest'
import { basicPermissions } from '#shared/companies/permissions'
import { SYSTEM } from '#shared/events/domain-event'
import { addPublicKey } from '../../../src-server/customers/company-keys'
import { createApi } from '../../../src-server/http/api'
import { hostKeys, signToken } from '../../support/customers'
import { testServer, testStore } from '../../support/server'
import {
  colleague,
  queued,
  queuedLabel,
  queuedReply,
  syncCaller,
  syncedServer,
} from '../../support/sync-caller'

const needsCredential = ({ permission }) => !['public', 'contact-or-guest'].includes(permission)

/** A server, and every route that it registered, so that a new route is covered unasked. */
async function serverWithRoutes() {
  const registered = []
  const collect = ({ fastify }) => fastify.addHook('onRoute', (route) => registered.push(route))
  subscribe('fastify.initialization', collect)
  const server = await testServer().finally(() => unsubscribe('fastify.initialization', collect))
  const routes = registered.flatMap(({ method: methods, url, config }) =>
    [methods].flat().map((method) => ({
      method,
      path: url.replace(':company', 'acme').replace(/:\w+/g, '1'),
      permission: config?.permission,
    })),
  )
  return { server, routes }
}

test('a route that names no permission cannot be registered', async () => {
  const api = await createApi(await testStore())
  onTestFinished(() => api.close())

  expect(() => api.get('/api/v2/secrets', () => 'oops')).toThrow('names no permission')
})

const GET_PAGES = ['/changelog', '/changelog.atom', '/changelog/1', '/features/1', '/roadmap']
/** They ask for a session themselves. test/integration/pages/portal-tickets covers that. */
const HELP_FORMS = ['/help', '/help/link', '/help/new', '/help/sign-in', '/help/tickets/1']
const isFile = ({ method, path }) =>
  ['GET', 'HEAD'].includes(method) &&
  /^(\/c\/acme)?\/(script\.js|sample|widget\/1|assets\/[\w-]+\.(css|woff2))$/.test(path)

test('only the health check, signing in, preflight requests, pages and their files are public', async () => {
  const { server, routes } = await serverWithRoutes()

  const open = routes.filter((route) => route.permission === 'public' && !isFile(route))

  const everywhere = (paths) => paths.flatMap((path) => [path, `/c/acme${path}`])
  const readable = ['/up', ...everywhere(['/', ...GET_PAGES, ...HELP_FORMS])]
  expect(new Set(open.map(({ method, path }) => `${method} ${path}`))).toEqual(
    new Set([
      'OPTIONS *',
      // Fastify announces the GET of a prefix's root only with its slash.
      'HEAD /c/acme',
      'POST /api/v2/sessions',
      ...readable.flatMap((path) => [`GET ${path}`, `HEAD ${path}`]),
      ...everywhere([...HELP_FORMS, '/help/sign-out']).map((path) => `POST ${path}`),
    ]),
  )
  expect((await server.request('GET', '/up', { token: null })).body).toEqual({ status: 'ok' })
})

test('only the widget’s first request admits a guest', async () => {
  const { routes } = await serverWithRoutes()

  const open = routes.filter(({ permission }) => permission === 'contact-or-guest')

  expect(open.map(({ path }) => path)).toEqual(['/api/v1/identity', '/c/acme/api/v1/identity'])
})

test('every other route refuses a missing or made-up credential', async () => {
  const { server, routes } = await serverWithRoutes()
  const guarded = routes.filter(needsCredential)

  expect(guarded.length).toBeGreaterThan(8)
  for (const { method, path } of guarded) {
    for (const token of [null, 'dhs_made-up', 'dhk_made-up']) {
      const { status, headers } = await server.request(method, path, { token })
      expect([status, headers.get('www-authenticate')], path).toEqual([401, 'Bearer'])
    }
  }
})

test('every route that needs a grant refuses a member who has none', async () => {
  const { server, routes } = await serverWithRoutes()
  const omar = await colleague(server, [])
  const free = ['public', 'signed-in', 'contact', 'contact-or-guest', ...basicPermissions]
  const guarded = routes.filter(({ permission }) => !free.includes(permission))

  expect(guarded.length).toBeGreaterThan(3)
  for (const { method, path } of guarded) {
    expect((await omar.request(method, path)).status, path).toBe(403)
  }
})

test('a contact’s credentials open only the contacts’ routes, and no other credential does', async () => {
  const { server, routes } = await serverWithRoutes()
  await addPublicKey(server.company, SYSTEM, hostKeys.publicKey)
  const token = await signToken({ id: 'u1' }, { now: server.clock() })
  const headers = { 'x-ideabug-anon-id': 'ib_visitor_1' }
  const marta = await syncCaller(server)

  for (const { method, path, permission } of routes.filter(needsCredential)) {
    const statusWith = async (options) => (await server.request(method, path, options)).status
    const asContact = [await statusWith({ token: null, headers }), await statusWith({ token })]
    if (permission === 'contact') {
      expect(asContact, path).not.toContain(401)
      expect([await statusWith(), await statusWith({ token: marta.token })], path).toEqual([
        401, 401,
      ])
    } else {
      expect(asContact, path).toEqual([401, 401])
    }
  }
})

test('each pushed mutation needs its own permission', async () => {
  const { server, ticket } = await syncedServer()
  const omar = await colleague(server, ['tickets.view', 'tickets.reply'])

  const outcomes = await omar.push(
    queued('ticket.setPriority', { ticketId: ticket.id, priority: 'high' }),
    queuedReply(ticket, 'Hello'),
  )

  expect(outcomes).toMatchObject([
    {
      status: 'rejected',
      problems: [{ code: 'forbidden', params: { permission: 'tickets.edit' } }],
    },
    { status: 'applied' },
  ])
  expect((await server.readTicket(ticket)).priority).toBe('standard')
})

test('a member without grants syncs the settings and nothing else', async () => {
  const { server } = await syncedServer()
  const omar = await colleague(server, [])

  const { pages } = await omar.pull({ settings: null, tickets: null, contacts: null })

  expect(pages.map(({ stream }) => stream)).toEqual(['settings'])
  expect(await omar.headStart()).toEqual(pages[0].changes)
})

test('an API key cannot change settings or sign out', async () => {
  const { server, marta } = await syncedServer()
  const body = { epoch: marta.epoch, mutations: [queuedLabel('VIP')] }

  const pushed = await server.request('POST', '/api/v2/sync/push', { body })

  expect(pushed.body.outcomes).toMatchObject([{ problems: [{ code: 'forbidden' }] }])
  expect((await server.request('DELETE', '/api/v2/sessions/current')).status).toBe(401)
})

test('a member who is removed loses access at once', async () => {
  const server = await testServer()
  const omar = await colleague(server)
  const { id } = (await omar.headStart()).find(({ row }) => row.name === 'Omar')

  await server.company.write(SYSTEM, ({ feed }) => feed.remove('member', id))

  expect(await omar.request('GET', '/api/v2/tickets')).toMatchObject({
    status: 403,
    body: { code: 'no-membership' },
  })
})
