import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { broadcastApi } from '../../support/broadcasts'
import { customerServer } from '../../support/customers'
import { addCompany } from '../../support/server'
import { queued, syncCaller } from '../../support/sync-caller'
import { postNotice } from '../notices/support'
import { browserOn, ESCAPED, LIVE_MARKUP, MARKUP } from './support'

const ON = { ANNOUNCEMENTS_PUBLICLY_ACCESSIBLE: 'true' }

const titlesIn = ({ html }) =>
  [...html.matchAll(/<h2><a [^>]*>(.*?)<\/a>/g)].map(([, title]) => title)

test('the changelog is not found until the company turns it on, and then the root leads there', async () => {
  const server = await customerServer()
  const { number } = await server.broadcast('Dark mode')
  const reader = browserOn(server)
  const paths = ['/changelog', `/changelog/${number}`, '/changelog.atom', '/c/acme/changelog']
  const statuses = () => Promise.all(paths.map(async (path) => (await reader.get(path)).status))

  expect(await statuses()).toEqual([404, 404, 404, 404])
  expect((await reader.get('/')).path).toBe('/help/sign-in')

  const args = { companyId: server.company.id, changelogIsPublic: true }
  await (await syncCaller(server)).push(queued('company.configureWidget', args))

  expect(await statuses()).toEqual([200, 200, 200, 200])
  expect((await reader.get('/')).path).toBe('/changelog')
  expect((await reader.get('/c/acme')).path).toBe('/c/acme/changelog')
})

test('the variable turns on the default company’s changelog alone', async () => {
  const server = await customerServer({ env: ON })
  server.clock.advance(1)
  await addCompany(server.store, 'Globex')
  const reader = browserOn(server)

  expect((await reader.get('/c/acme/changelog')).text).toContain('No news yet')
  expect((await reader.get('/c/globex/changelog')).status).toBe(404)
})

test('only broadcasts to everyone show, while they are visible', async () => {
  const server = await customerServer({ env: ON })
  await server.putContact('u1', { country: 'DE' })
  const inAnHour = new Date(server.clock() + HOUR).toISOString()
  const api = broadcastApi(server)
  const hidden = [
    await server.broadcast('Hidden: targeted', { audience: { countries: ['DE'] } }),
    await server.broadcast('Hidden: withdrawn'),
    await api.create({ title: { en: 'Hidden: draft' } }),
    (await postNotice(server, { key: 'general', params: { title: 'Hidden', body: 'x' } })).body,
  ]
  await api.act(hidden[1], 'withdraw')
  await server.broadcast('Later', { visible_from: inAnHour })
  const brief = await server.broadcast('Brief', { visible_until: inAnHour })
  const reader = browserOn(server)

  expect(titlesIn(await reader.get('/changelog'))).toEqual(['Brief'])
  expect((await reader.get('/changelog.atom')).html).not.toMatch(/Hidden|Later/)
  expect((await reader.get(`/changelog/${brief.id}`)).text).toContain('Brief')
  for (const name of [1, 2, 3, 4, 5, ...hidden.map(({ id }) => id)]) {
    expect((await reader.get(`/changelog/${name}`)).status, String(name)).toBe(404)
  }
  server.clock.advance(HOUR)
  expect(titlesIn(await reader.get('/changelog'))).toEqual(['Later'])
})

test('the changelog has pages, whose links keep the chosen language', async () => {
  const server = await customerServer({ env: ON })
  for (let count = 1; count <= 11; count++) await server.broadcast(`Post ${count}`)
  const reader = browserOn(server)

  const first = await reader.get('/changelog?lang=de')

  expect([titlesIn(first).length, titlesIn(first)[0]]).toEqual([10, 'Post 11'])
  expect(first.html).toContain('href="/changelog?page=2&amp;lang=de"')
  expect(titlesIn(await reader.get('/changelog?page=2'))).toEqual(['Post 1'])
  for (const page of ['3', '0', 'x']) {
    expect((await reader.get(`/changelog?page=${page}`)).status).toBe(404)
  }
})

test('a post is in the best language that it has, and the page around it too', async () => {
  const server = await customerServer({ env: ON })
  await server.broadcast('', { title: { en: 'Dark mode', fr: 'Mode sombre', pl: 'Tryb ciemny' } })
  const read = async (query, languages) =>
    (await browserOn(server, { 'accept-language': languages }).get(`/changelog${query}`)).text

  expect(await read('', 'fr-CH, de;q=0.8')).toMatch(/Neuigkeiten.*Mode sombre/)
  expect(await read('?lang=pl', 'de')).toMatch(/Nowości.*Tryb ciemny/)
  expect(await read('?lang=%00', 'ja')).toMatch(/Changelog.*Dark mode/)
})

test('text stays text in the page, its OpenGraph tags and the feed', async () => {
  const server = await customerServer({ env: ON })
  const body = { en: `**Bold** ${MARKUP} ]]> \u0008\uFFFF` }
  const { number } = await server.broadcast(`${MARKUP}\u0001`, { body })
  const reader = browserOn(server)

  const [page, feed] = [
    await reader.get(`/changelog/${number}`),
    await reader.get('/changelog.atom'),
  ]

  expect(page.html).toContain('<strong>Bold</strong>')
  expect(/property="og:title" content="([^"]*)"/.exec(page.html)[1]).toContain(ESCAPED)
  expect(page.html + feed.html).not.toMatch(LIVE_MARKUP)
  expect(feed.headers.get('content-type')).toBe('application/atom+xml; charset=utf-8')
  expect(feed.html).toContain('&lt;strong&gt;Bold&lt;/strong&gt; &amp;lt;/textarea')
  for (const illegal of ['\u0001', '\u0008', '\uFFFF', ']]>'])
    expect(feed.html).not.toContain(illegal)
})

test.each([
  ['the server’s own address', undefined],
  ['PUBLIC_URL', 'https://example.com/desk'],
])('absolute links come from %s, whatever the Host header says', async (_source, PUBLIC_URL) => {
  const server = await customerServer({ env: { ...ON, PUBLIC_URL } })
  await server.broadcast('Dark mode')
  const headers = { host: 'elsewhere.example' }

  for (const path of ['/changelog/1', '/changelog.atom']) {
    const html = await text(
      await new Promise((resolve) => get(server.url + path, { headers }, resolve)),
    )
    expect(html).toContain(`"${PUBLIC_URL ?? server.url}/changelog/1"`)
    expect(html).not.toContain('elsewhere')
  }
  expect((await browserOn(server).get('/changelog')).html).toContain(
    `href="${PUBLIC_URL ? '/desk' : ''}/roadmap"`,
  )
})
