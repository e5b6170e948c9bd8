import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../../../src-server/http/api'
import { bodiesOnServer, testConsole } from '../../support/console'
import { testServer } from '../../support/server'

/** A console, and a server that `become` turns into another release by editing what passes. */
async function consoleAndRelease() {
  const server = await testServer()
  const ticket = await server.openTicket()
  const api = await createApi(server.store)
  onTestFinished(() => api.close())
  let release = {}
  api.server.prependListener('request', (request) => {
    if (release.url) request.url = request.url.replace(...release.url)
  })
  api.addHook('preSerialization', async (_request, reply, body) => {
    reply.headers(release.headers ?? {})
    return release.answer ? JSON.parse(JSON.stringify(body).replaceAll(...release.answer)) : body
  })
  const marta = await testConsole({
    ...server,
    url: await api.listen({ host: '127.0.0.1', port: 0 }),
  })
  return { server, ticket, marta, become: (next) => (release = next) }
}

test.each([
  ['a value that the console does not know', 'console', { answer: ['"high"', '"urgent"'] }],
  ['an answer of another shape', 'console', { answer: ['"view":"', '"view":"new-'] }],
  ['only later versions', 'console', { url: ['v2', 'v9'], answer: ['1, 2', '3, 4'] }],
  ['only earlier versions', 'server', { url: ['v2', 'v9'], answer: ['1, 2', '1'] }],
  ['rows that lack a field', 'server', { answer: ['"locked":false,', ''] }],
  ['no route for sync', 'server', { url: ['sync', 'none'] }],
])('a server with %s pauses sync until the %s is upgraded', async (_name, side, release) => {
  const { server, ticket, marta, become } = await consoleAndRelease()
  await server.openTicket({ title: 'Site is down', priority: 'high' })
  await marta.note(ticket, 'Checking.')
  become(release)

  await marta.sync()
  await marta.sync()

  expect(await marta.status()).toMatchObject({
    connection: 'incompatible',
    problem: { code: `${side}-outdated` },
    pending: 1,
    stuck: 0,
  })
  expect(marta.network.requestsTo('push')).toEqual([])
  expect(await marta.bodies(ticket)).toContain('Checking.')

  become({})
  await marta.sync()

  expect(await marta.status()).toMatchObject({ connection: 'online', pending: 0 })
  expect(await marta.titles()).toContain('Site is down')
  expect(await bodiesOnServer(server, ticket)).toContain('Checking.')
})

test('a deprecation shows while the server announces it, and sync goes on', async () => {
  const { marta, become } = await consoleAndRelease()
  const headers = { deprecation: '@1782777600', sunset: 'Thu, 31 Dec 2026 00:00:00 GMT' }
  const statusWith = async (release) => (become(release), await marta.sync(), marta.status())
  const linked = (url) => ({ headers: { ...headers, link: `<${url}>; rel="deprecation"` } })

  expect(await statusWith(linked('https://example.com/v3'))).toMatchObject({
    connection: 'online',
    deprecation: { sunset: Date.UTC(2026, 11, 31), link: 'https://example.com/v3' },
  })
  expect((await statusWith(linked('file:///notes.txt'))).deprecation.link).toBeNull()
  expect((await statusWith({})).deprecation).toBeNull()
})
