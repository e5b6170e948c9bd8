import { expect, test } from 'vitest'
import { addCompany, testServer } from '../support/server'

test('any page gets a loader of at most 5 kB, and from it the panel, cached by version', async () => {
  const { url } = await testServer({ env: { CORS_ALLOWED_ORIGINS: 'app.example.com' } })
  const get = (path, headers = {}) =>
    fetch(url + path, { headers: { origin: 'https://elsewhere.example', ...headers } })

  const loader = await get('/script.js')
  expect(Object.fromEntries(loader.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-encoding': 'gzip',
    'access-control-allow-origin': '*',
    'cross-origin-resource-policy': 'cross-origin',
    'cache-control': expect.stringContaining('max-age=300'),
  })
  expect(Number(loader.headers.get('content-length'))).toBeGreaterThan(0)
  expect(Number(loader.headers.get('content-length'))).toBeLessThanOrEqual(5000)

  const code = await loader.text()
  const plain = await get('/c/acme/script.js', { 'accept-encoding': 'identity' })
  expect([plain.headers.get('content-encoding'), await plain.text()]).toEqual([null, code])
  expect((await get('/script.js', { 'if-none-match': loader.headers.get('etag') })).status).toBe(
    304,
  )

  const [version] = /\?v=\w+/.exec(code)
  const panel = await get(`/c/acme/widget/panel.js${version}`)
  expect(panel.headers.get('cache-control')).toContain('immutable')
  expect(panel.headers.get('access-control-allow-origin')).toBe('*')
  const afterUpgrade = await get('/widget/panel.js?v=older')
  expect(afterUpgrade.headers.get('cache-control')).toBe('no-cache')
  expect(await afterUpgrade.text()).toBe(await panel.text())
  expect((await (await get(`/widget/pl.json${version}`)).json()).tabs.updates).toBe('Nowości')
  expect((await get('/widget/constructor')).status).toBe(404)
})

test('the sample page is that of the company in the path, whose name stays text', async () => {
  const { url, store, clock } = await testServer()
  clock.advance(1)
  await addCompany(store, 'Tom <b>Jerry')

  expect(await (await fetch(`${url}/sample`)).text()).toContain('<strong>Acme</strong>')
  const other = await (await fetch(`${url}/c/tom-b-jerry/sample`)).text()
  expect(other).toContain('<strong>Tom &lt;b&gt;Jerry</strong>')
  expect(other).not.toContain('<b>')
  expect((await fetch(`${url}/c/nobody/sample`)).status).toBe(404)
})
