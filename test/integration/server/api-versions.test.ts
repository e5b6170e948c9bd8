import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../../../src-server/http/api'
import { testCli } from '../../support/cli'
import { testServer, testStore } from '../../support/server'

const VISITOR = { token: null, headers: { 'x-ideabug-anon-id': 'ib_visitor_1' } }
const accept = (version) => `application/vnd.deskhand.v${version}+json`

/** Gives "200 v2", or "400 code" where no version answered. */
async function versioned(env = {}) {
  const server = await testServer({ env })
  async function ask(path, headers = {}, who = {}, method = 'GET') {
    const answer = await server.request(method, path, {
      ...who,
      headers: { ...who.headers, ...headers },
    })
    const version = answer.headers.get('api-version')
    return `${answer.status} ${version ? `v${version}` : answer.body.code}`
  }
  return { ...server, ask }
}

test('the version comes from the path, else the header, else Accept', async () => {
  const { ask, request } = await versioned()

  expect(await ask('/api/v2/tickets', { 'api-version': '1', accept: accept(1) })).toBe('200 v2')
  expect(await ask('/api/tickets?limit=1', { 'api-version': 'v2', accept: accept(1) })).toBe(
    '200 v2',
  )
  expect(await ask('/api/tickets', { accept: accept(1) }, VISITOR)).toBe('200 v1')
  expect(await ask('/c/acme/api/me/tickets', { 'api-version': '2' }, VISITOR)).toBe('200 v2')
  const ranked = `${accept(1)};q=0.2, ${accept(2)};q=0.5, ${accept(3)}`
  expect(await ask('/api/tickets', { accept: ranked })).toBe('200 v2')
  expect(await ask('/api/tickets?limit=0', { 'api-version': '2' })).toBe('422 v2')
  expect(await ask('/api/v2/state', {}, VISITOR)).toBe('404 v2')
  expect((await request('GET', '/api/v2/tickets')).headers.get('vary')).toContain(
    'api-version, accept,',
  )
  expect((await request('GET', '/up')).headers.has('api-version')).toBe(false)
})

test('a version that is missing or unknown gets a 400 that lists the supported ones', async () => {
  const { ask, request } = await versioned()

  expect((await request('GET', '/api/v3/tickets')).body).toMatchObject({
    status: 400,
    detail: 'This server has no API version v3. Supported versions: 1, 2.',
    errors: [{ code: 'unsupported-api-version', params: { supported: '1, 2' } }],
  })
  expect(await ask('/api/tickets')).toBe('400 api-version-required')
  for (const version of ['0', '2.1', 'latest', '1, 2']) {
    const headers = { 'api-version': version, accept: accept(2) }
    expect(await ask('/api/tickets', headers)).toBe('400 unsupported-api-version')
  }
})

test('the order and the default version are settings', async () => {
  const { ask } = await versioned({ API_VERSION_ORDER: 'accept, path', API_DEFAULT_VERSION: '1' })

  expect(await ask('/api/v1/tickets', { accept: accept(2) })).toBe('200 v2')
  expect(await ask('/api/v2/tickets')).toBe('200 v2')
  expect(await ask('/api/tickets', { 'api-version': '2' }, VISITOR)).toBe('200 v1')
})

test('the latest version is the latest on the caller’s own side', async () => {
  const { ask } = await versioned({ API_DEFAULT_VERSION: 'latest' })

  expect(await ask('/api/tickets')).toBe('200 v2')
  expect(await ask('/api/tickets', {}, VISITOR)).toBe('200 v1')
  expect(await ask('/api/tickets', {}, { token: null })).toBe('401 v1')
  expect(await ask('/api/me/tickets', {}, VISITOR)).toBe('200 v2')
  expect(await ask('/api/sign-in-options', {}, { token: null })).toBe('200 v2')
  expect(await ask('/api/roadmap')).toBe('404 no-such-route')
  expect(await ask('/api/segments', {}, VISITOR)).toBe('404 no-such-route')
})

test('a fallback serves the nearest lower version, and never the other side’s', async () => {
  const { ask } = await versioned({ API_FALLBACK: 'all' })

  expect(await ask('/api/v2/roadmap', {}, VISITOR)).toBe('200 v1')
  expect(await ask('/api/v3/tickets')).toBe('200 v2')
  expect(await ask('/api/v3/tickets', {}, VISITOR)).toBe('200 v1')
  expect(await ask('/api/v2/roadmap')).toBe('404 v2')
  expect(await ask('/api/v2/tickets', {}, VISITOR)).toBe('401 v2')
  expect(await ask('/api/v2/tickets/1/vote', {}, VISITOR, 'POST')).toBe('404 v2')
  expect(await ask('/api/v3/segments', {}, VISITOR)).toBe('400 unsupported-api-version')
  expect(await ask('/api/v1/me/tickets', {}, VISITOR)).toBe('404 v1')
})

test('a fallback can be for some route groups alone', async () => {
  const { ask } = await versioned({ API_FALLBACK: 'announcements,staff' })

  expect(await ask('/api/v2/announcements', {}, VISITOR)).toBe('200 v1')
  expect(await ask('/api/v3/segments')).toBe('200 v2')
  expect(await ask('/api/v2/roadmap', {}, VISITOR)).toBe('404 v2')
})

test('a deprecated version or route says so, in headers that a page can read', async () => {
  const { request, url, key } = await versioned({
    API_DEPRECATIONS: `v1 since=2026-06-30 sunset=2026-12-31T23:59:59Z link=https://example.com/?to=<v2>
      GET /api/v2/tickets/:id since=2026-06-30; GET /api/v2/sync/events since=2026-06-30`,
  })
  const page = { origin: 'https://shop.example' }
  const headersOf = async (...call) => Object.fromEntries((await request(...call)).headers)

  const old = await headersOf('GET', '/c/acme/api/state', {
    token: null,
    headers: { ...VISITOR.headers, ...page, 'api-version': '1' },
  })

  expect(old).toMatchObject({
    deprecation: '@1782777600',
    sunset: 'Thu, 31 Dec 2026 23:59:59 GMT',
    link: '<https://example.com/?to=%3Cv2%3E>; rel="deprecation"',
    vary: expect.stringMatching(/Origin.*api-version/),
    'access-control-expose-headers': expect.stringContaining(
      'Api-Version, Deprecation, Sunset, Link',
    ),
  })
  const one = await headersOf('HEAD', '/api/v2/tickets/1')
  expect([one.deprecation, one.sunset, one.link]).toEqual(['@1782777600', undefined, undefined])
  expect(await headersOf('GET', '/api/v2/tickets')).not.toHaveProperty('deprecation')
  const stream = await fetch(`${url}/api/v2/sync/events`, {
    headers: { authorization: `Bearer ${key}` },
  })
  await stream.body.cancel()
  expect(Object.fromEntries(stream.headers)).toMatchObject({
    'api-version': '2',
    deprecation: '@1782777600',
  })
})

test('a route can be deprecated where it is declared', async () => {
  const api = await createApi(await testStore())
  onTestFinished(() => api.close())
  const deprecation = { since: 5000, sunset: null, link: null }
  api.get('/api/v2/old', { config: { permission: 'public', deprecation } }, () => ({}))

  expect((await api.inject('/api/v2/old')).headers.deprecation).toBe('@5')
})

test('a page may send the version and read its refusal, on the customers’ routes alone', async () => {
  const { request } = await versioned()
  const origin = 'https://shop.example'
  const asking = {
    'access-control-request-method': 'GET',
    'access-control-request-headers': 'api-version',
  }
  const allowed = async (method, path, headers) =>
    (await request(method, path, { headers: { origin, ...headers } })).headers.has(
      'access-control-allow-origin',
    )

  const preflight = await request('OPTIONS', '/api/tickets', { headers: { origin, ...asking } })

  expect(preflight.headers.get('access-control-allow-headers')).toBe('api-version')
  expect(await allowed('GET', '/api/state', { 'api-version': '9' })).toBe(true)
  expect(await allowed('GET', '/api/tickets', { 'api-version': '2' })).toBe(false)
  expect(await allowed('OPTIONS', '/api/v2/tickets', asking)).toBe(false)
  expect(await allowed('OPTIONS', '/api/segments', asking)).toBe(false)
})

test('api-versions lists each version with its state and its routes', async () => {
  const { run } = await testCli({ API_DEPRECATIONS: 'v1 since=2026-06-30 sunset=2026-12-31' })

  const [v1, v2] = JSON.parse((await run('api-versions', '--json')).stdout)

  expect(v1).toMatchObject({
    state: 'deprecated',
    staff_routes: 0,
    deprecated_routes: v1.customer_routes,
  })
  expect(v2).toMatchObject({ state: 'latest', deprecated_routes: 0, sunset_at: null })
  expect((await run('api-versions')).stdout).toMatch(/^v1 +deprecated +14 +0 +14 +2026-12-31$/m)
})

test.each([
  ['API_VERSION_ORDER', 'header', 'must include path'],
  ['API_DEFAULT_VERSION', '3', '1, 2, reject, latest'],
  ['API_FALLBACK', 'tikets', 'all, customer, staff'],
  ['API_DEPRECATIONS', 'v1 since=2026-06-30 sunset=2026-01-01', 'must be like'],
  ['API_DEPRECATIONS', 'GET /api/v2/tikets since=2026-06-30', 'GET /api/v2/tikets'],
])('%s=%s keeps the server from starting', async (name, value, hint) => {
  const { code, stderr } = await (await testCli({ [name]: value })).run('serve', '--port', '0')

  expect(code).toBe(1)
  expect(stderr).toContain(`error: ${name}`)
  expect(stderr).toContain(hint)
})
