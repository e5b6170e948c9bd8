import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../../../src-server/http/api'
import { testStore } from '../../support/server'
import { isInMatrix, serverWithRoutes } from './calls'

const pathOf = ({ url }) => url.replace(':company', 'acme').replace(/:\w+/g, '1')

test('a route that names no permission cannot be registered', async () => {
  const api = await createApi(await testStore())
  onTestFinished(() => api.close())

  expect(() => api.get('/api/v2/secrets', () => 'oops')).toThrow('names no permission')
})

const GET_PAGES = ['/changelog', '/changelog.atom', '/changelog/1', '/features/1', '/roadmap']
/** They ask for a session themselves. test/integration/pages/portal-tickets covers that. */
const HELP_FORMS = ['/help', '/help/link', '/help/new', '/help/sign-in', '/help/tickets/1']
const HELP_FILE = '/help/tickets/1/files/1'
/** For someone who cannot sign in yet. */
const ACCOUNT_FORMS = ['/account/register', '/account/reset', '/invitation']
const CATALOGS = ['/locales/versions.json', '/locales/1']
const isFile = (route) =>
  ['GET', 'HEAD'].includes(route.method) &&
  /^(\/c\/acme)?\/(script\.js|sample|widget\/1|assets\/[\w-]+\.(css|woff2))$/.test(pathOf(route))

test('only the health check, getting an account or a session, preflight requests, pages and their files are public', async () => {
  const { server, routes } = await serverWithRoutes()

  const open = routes.filter((route) => route.permission === 'public' && !isFile(route))

  const everywhere = (paths) => paths.flatMap((path) => [path, `/c/acme${path}`])
  const readable = [
    '/up',
    '/api/v2/sign-in-options',
    '/api/v2/openapi.json',
    ...ACCOUNT_FORMS,
    ...everywhere(['/', ...GET_PAGES, ...HELP_FORMS, HELP_FILE, ...CATALOGS]),
  ]
  expect(new Set(open.map((route) => `${route.method} ${pathOf(route)}`))).toEqual(
    new Set([
      'OPTIONS *',
      // Fastify announces the GET of a prefix's root only with its slash.
      'HEAD /c/acme',
      'POST /api/v2/sessions',
      'POST /api/v2/registrations',
      'POST /api/v2/password-resets',
      ...ACCOUNT_FORMS.map((path) => `POST ${path}`),
      ...readable.flatMap((path) => [`GET ${path}`, `HEAD ${path}`]),
      ...everywhere([...HELP_FORMS, '/help/sign-out']).map((path) => `POST ${path}`),
    ]),
  )
  expect((await server.request('GET', '/up', { token: null })).body).toEqual({ status: 'ok' })
})

test('only the widget’s first request admits a guest', async () => {
  const { routes } = await serverWithRoutes()

  const open = routes.filter(({ permission }) => permission === 'contact-or-guest')

  expect(open.map(pathOf)).toEqual(['/api/v1/identity', '/c/acme/api/v1/identity'])
})

test('a route that the matrix leaves out is guarded like its GET, or like its twin under /c/', async () => {
  const { routes } = await serverWithRoutes()
  const guardOf = ({ method, url, permission }) =>
    `${method.replace('HEAD', 'GET')} ${url.replace('/c/:company', '')} ${permission}`

  const guarded = routes.filter(({ permission }) => permission !== 'public')

  expect(new Set(guarded.map(guardOf))).toEqual(new Set(routes.filter(isInMatrix).map(guardOf)))
})

test('every other route asks for a bearer token, and only the contacts’ take an anonymous id', async () => {
  const { server, routes } = await serverWithRoutes()
  const guarded = routes.filter(
    ({ permission }) => !['public', 'contact-or-guest'].includes(permission),
  )
  const anonymous = { 'x-ideabug-anon-id': 'ib_visitor_1' }

  expect(guarded.length).toBeGreaterThan(80)
  for (const route of guarded) {
    const path = pathOf(route)
    const ask = (headers) => server.request(route.method, path, { token: null, headers })
    const { status, headers } = await ask({})
    expect([status, headers.get('www-authenticate')], path).toEqual([401, 'Bearer'])
    expect((await ask(anonymous)).status !== 401, path).toBe(route.permission === 'contact')
  }
})
