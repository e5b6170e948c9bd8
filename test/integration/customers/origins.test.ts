import { expect, test } from 'vitest'
import { readServerSettings } from '../../../src-server/settings'
import { testServer } from '../../support/server'

const INBOX = '/api/v2/me/notifications'
const ALLOW = 'access-control-allow-origin'

function preflight({ request }, path, origin) {
  const headers = {
    origin,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,content-type,x-ideabug-anon-id',
  }
  return request('OPTIONS', path, { token: null, headers })
}

test('any page may call the customer routes and read a refusal, and none may call the others', async () => {
  const server = await testServer()
  const origin = 'https://shop.example'
  const call = (path, token) => server.request('GET', path, { token, headers: { origin } })

  for (const path of [`${INBOX}/read-all`, `/c/acme${INBOX}/1/read`]) {
    const { status, headers } = await preflight(server, path, origin)
    expect([status, headers.get(ALLOW)]).toEqual([204, origin])
    expect(headers.get('access-control-allow-headers')).toContain('x-ideabug-anon-id')
    expect(headers.get('access-control-allow-credentials')).toBeNull()
  }
  const refused = await call(INBOX, null)
  expect([refused.status, refused.headers.get(ALLOW)]).toEqual([401, origin])
  expect(refused.headers.get('access-control-expose-headers')).toContain('Retry-After')

  for (const path of ['/api/v2/tickets', '/api/v2/sessions', '/up']) {
    const { status, headers } = await preflight(server, path, origin)
    expect([status, headers.get(ALLOW)], path).toEqual([404, null])
    expect((await call(path)).headers.get(ALLOW), path).toBeNull()
  }
})

test('CORS_ALLOWED_ORIGINS takes exact origins, bare hosts and subdomain wildcards', async () => {
  const CORS_ALLOWED_ORIGINS = 'https://App.example.com/, localhost,*.shop.example'
  const server = await testServer({ env: { CORS_ALLOWED_ORIGINS } })
  const allowed = {
    'https://app.example.com': true,
    'http://app.example.com': false,
    'https://app.example.com:8443': false,
    'http://localhost:3000': true,
    'https://localhost': true,
    'https://localhost.evil.example': false,
    'https://eu.shop.example': true,
    'http://a.b.shop.example:81': true,
    'https://shop.example': false,
    'https://evilshop.example': false,
    null: false,
  }

  for (const [origin, expected] of Object.entries(allowed)) {
    const { headers } = await preflight(server, INBOX, origin)
    expect(headers.get(ALLOW), origin).toBe(expected ? origin : null)
  }
})

test.each(['https://example.com/app', 'a.*.example.com', 'ftp://', '*.'])(
  'the origin %s stops the server with the setting’s name',
  (CORS_ALLOWED_ORIGINS) => {
    expect(() => readServerSettings({ CORS_ALLOWED_ORIGINS }, '')).toThrow(
      'CORS_ALLOWED_ORIGINS: invalid-origin',
    )
  },
)
