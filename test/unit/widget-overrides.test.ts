import { afterEach, expect, test, vi } from 'vitest'
import { createOverrides } from '../../src-widget/panel/overrides'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** One browser, and a server whose `state` is `up`, `down` or `silent`. */
function setUp() {
  const server = { state: 'up', hash: 'a', text: 'Neues', requests: [] }
  const stored = new Map()
  const localStorage = {
    getItem: (key) => stored.get(key),
    setItem: (...pair) => stored.set(...pair),
  }
  vi.useFakeTimers({ now: 0 })
  vi.stubGlobal('window', { localStorage })
  vi.stubGlobal('fetch', async (url) => {
    const name = /(\w+)\.json/.exec(url)[1]
    server.requests.push({ name, at: Date.now() })
    if (server.state === 'silent') return new Promise(() => {})
    if (server.state === 'down') return new Response('Bad gateway', { status: 502 })
    return Response.json(name === 'versions' ? { de: { hash: server.hash } } : { tab: server.text })
  })
  const loadPage = (host = '/c/acme') => createOverrides({ apiHost: () => host })
  return { server, loadPage, asked: () => server.requests.splice(0).map(({ name }) => name) }
}

test('the messages are fetched only when their hash has changed', async () => {
  const { server, loadPage, asked } = setUp()
  expect([await loadPage()('de'), asked()]).toEqual([{ tab: 'Neues' }, ['versions', 'de']])
  expect([await loadPage()('de'), asked()]).toEqual([{ tab: 'Neues' }, ['versions']])

  Object.assign(server, { hash: 'b', text: 'Aktuelles' })
  expect([await loadPage()('de'), asked()]).toEqual([{ tab: 'Aktuelles' }, ['versions', 'de']])
})

test('without the server the last copy serves, for its own company alone', async () => {
  const { server, loadPage } = setUp()
  await loadPage()('de')
  server.state = 'down'
  expect(await loadPage()('de')).toEqual({ tab: 'Neues' })
  expect(await loadPage('/c/other')('de')).toEqual({})

  server.state = 'silent'
  const opening = loadPage()('de')
  await vi.advanceTimersByTimeAsync(1500)
  expect(await opening).toEqual({ tab: 'Neues' })
})

test('failures are retried at growing intervals, and the next open starts anew', async () => {
  const { server, loadPage } = setUp()
  const open = loadPage()
  server.state = 'down'
  await open('de')
  await open('de')
  await vi.runAllTimersAsync()
  const times = server.requests.map(({ at }) => at)
  const gaps = times.slice(1).map((time, index) => time - times[index])
  expect(gaps).toHaveLength(6)
  expect(gaps.every((gap, index) => gap >= 1000 * 2 ** index && gap <= 2000 * 2 ** index)).toBe(
    true,
  )

  server.state = 'up'
  await open('de')
  await vi.runAllTimersAsync()
  expect(await open('de')).toEqual({ tab: 'Neues' })
})
