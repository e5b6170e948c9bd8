import { expect, test } from 'vitest'
import { DAY, HOUR } from '#shared/time/clock'
import { feedbackServer, widgetOf } from '../../support/feedback'

const ideabugHeaders = ({ headers }) =>
  Object.fromEntries(
    [...headers]
      .filter(([name]) => name.startsWith('x-ideabug'))
      .map(([name, value]) => [name.slice(10), value]),
  )

test('a visitor gets an anonymous id, and is told to forget it once they sign in', async () => {
  const { server } = await feedbackServer()
  await server.broadcast('Hello')

  const first = await widgetOf(server.guest('bad id')).v1('POST', '/identity')
  const { anonymous_id: anonymousId } = first.body
  expect(first.body).toEqual({
    anonymous_id: expect.stringMatching(/^ib_[A-Za-z0-9]{22}$/),
    external_id: null,
    identified: false,
    opted_out: false,
    unread_count: 1,
    contact_id: 1,
  })
  expect(ideabugHeaders(first)).toEqual({
    'contact-id': '1',
    'opted-out': 'false',
    'anonymous-id': anonymousId,
    unread: '1',
  })

  await widgetOf(server.guest(anonymousId)).v1('POST', '/announcements/1/read')
  const signedIn = await widgetOf(server.user(42, {}, { anonymousId })).v1('POST', '/identity')
  expect(signedIn.body).toMatchObject({
    anonymous_id: null,
    external_id: '42',
    identified: true,
    unread_count: 0,
  })
  expect(ideabugHeaders(signedIn)).toMatchObject({ 'anonymous-id': '', unread: '0' })
})

test('a bad token is refused everywhere but at /identity, in the protocol’s own words', async () => {
  const { server, ana } = await feedbackServer()
  const forger = widgetOf(server.guest('ib_forgers_id', { token: 'a.b.c' }))

  expect(await forger.v1('GET', '/state')).toMatchObject({
    status: 401,
    body: { error: expect.any(String) },
  })
  expect((await widgetOf(server.guest()).v1('GET', '/state')).status).toBe(401)
  expect((await forger.v1('POST', '/identity')).body).toMatchObject({
    identified: false,
    anonymous_id: 'ib_forgers_id',
  })
  expect((await ana.get('/nothing')).errors).toMatchObject([{ status: '404', title: 'Not Found' }])
  for (const path of ['/announcements/7', '/announcements/x', '/tickets/99999999999999999999']) {
    const missing = await ana.v1('GET', path)
    expect(missing.body).toEqual({
      errors: [{ status: '404', title: 'Not Found', detail: expect.any(String) }],
    })
    expect(ideabugHeaders(missing)['anonymous-id']).toBe('ib_anas_secret_id')
  }
})

test('the list has the ten newest, and an opened one has safe HTML', async () => {
  const { server, ana } = await feedbackServer()
  for (let index = 1; index <= 10; index++) await server.broadcast(`News ${index}`)
  await server.broadcast('Latest', {
    body: { en: '**Big** <img src=x onerror=alert(1)>\n\n[go](javascript:x)' },
  })

  const list = await ana.get('/announcements')
  expect(list.map(({ id }) => id)).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2])
  expect(list[0]).toMatchObject({
    title: 'Latest',
    preview: 'Big <img src=x onerror=alert(1)> [go](javascript:x)',
    read: false,
    read_at: null,
  })
  expect(await ana.get('/announcements?page=2')).toMatchObject([{ id: 1 }])
  expect(await ana.get('/announcements/11')).toMatchObject({
    read: false,
    content:
      '<p><strong>Big</strong> &lt;img src=x onerror=alert(1)&gt;</p>\n<p>[go](javascript:x)</p>\n',
  })

  const { body: read } = await ana.v1('POST', '/announcements/11/read')
  server.clock.advance(HOUR)
  expect(read).toMatchObject({ read: true, read_at: '2026-03-02T09:00:00.000Z' })
  expect((await ana.v1('POST', '/announcements/11/read')).body).toEqual(read)
  const all = await ana.v1('POST', '/announcements/read_all')
  expect([all.body, ideabugHeaders(all).unread]).toEqual([{ marked: 10 }, '0'])
})

test('one that is over a month old counts as read, but not in the statistics', async () => {
  const { server, ana } = await feedbackServer()
  const old = await server.broadcast('Old')

  server.clock.advance(30 * DAY)
  expect((await ana.get('/state')).unread_count).toBe(1)
  server.clock.advance(DAY)
  expect((await ana.get('/state')).unread_count).toBe(0)
  expect(await ana.get('/announcements')).toMatchObject([{ read: true, read_at: null }])
  expect((await ana.v1('POST', '/announcements/read_all')).body).toEqual({ marked: 0 })
  expect(await server.figuresOf(old)).toEqual({ received: 1, read: 0 })
})

test('muting hides the count and keeps the list', async () => {
  const { server, ben } = await feedbackServer()
  await server.broadcast('Hello')

  const muted = await ben.v1('POST', '/announcements/opt_out')
  expect(muted.body).toEqual({ opted_out: true })
  expect(ideabugHeaders(muted)).toMatchObject({ 'opted-out': 'true', unread: '0' })
  expect(await ben.get('/state')).toEqual({ unread_count: 0, opted_out: true, contact_id: 1 })
  expect(await ben.get('/announcements')).toHaveLength(1)

  expect((await ben.v1('POST', '/announcements/opt_in')).body).toEqual({ opted_out: false })
  expect((await ben.get('/state')).unread_count).toBe(1)
})

test('another site can read the headers, unless the company names its own origins', async () => {
  const { ana, configure } = await feedbackServer()
  const from = async (origin) =>
    (await ana.request('GET', '/api/v1/state', { headers: { origin } })).headers

  expect((await from('https://shop.example')).get('access-control-expose-headers')).toContain(
    'X-Ideabug-Contact-Id, X-Ideabug-Opted-Out, X-Ideabug-Anonymous-Id, X-Ideabug-Unread',
  )

  await configure({ allowedOrigins: '*.acme.example' })
  expect((await from('https://shop.example')).get('access-control-allow-origin')).toBeNull()
  expect((await from('https://app.acme.example')).get('access-control-allow-origin')).toBe(
    'https://app.acme.example',
  )
})
