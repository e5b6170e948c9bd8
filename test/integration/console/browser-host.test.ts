import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { createTranslator } from '#shared/i18n/translate'
import { startWebHost } from '../../../src-main/browser/web-host'
import { temporaryDirectory } from '../../support/database'

/** Not `fetch`, which will not send a Host header of our choosing. */
async function visit(url, headers = {}) {
  const [response] = await once(get(url, { headers, agent: false }), 'response')
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

/** A WebSocket by hand, for the same reason. A refusal is an error that names its status. */
function openSocket(url, headers) {
  const handshake = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': randomBytes(16).toString('base64'),
  }
  return new Promise((resolve, reject) => {
    get(url, { headers: { ...handshake, ...headers }, agent: false })
      .on('upgrade', (_, socket) => resolve(socket))
      .on('response', (response) => reject(new Error(String(response.resume().statusCode))))
      .on('error', reject)
  })
}

/** One short text frame, with a mask of zeros. */
const frameOf = (message) =>
  Buffer.from([0x81, 0x80 | Buffer.byteLength(message), 0, 0, 0, 0, ...Buffer.from(message)])
const CLOSE_FRAME = 0x88

/** A host in front of a core that echoes. */
async function testHost() {
  const rendererDirectory = temporaryDirectory()
  writeFileSync(join(rendererDirectory, 'index.html'), 'The console')
  const connections = new Set()
  const core = {
    connect(send) {
      connections.add(send)
      return { receive: (message) => send(`${message}!`), close: () => connections.delete(send) }
    },
  }
  const links = []
  const onNewLink = (link) => links.push(link)
  const host = await startWebHost({ core, rendererDirectory, t: createTranslator(), onNewLink })
  onTestFinished(() => host.close())
  const { origin } = new URL(host.link)

  return {
    ...host,
    origin,
    links,
    connections,
    admit: async (link = host.link) => (await visit(link)).headers['set-cookie'][0].split(';')[0],
    openBridge: (headers) => openSocket(`${origin}/bridge`, headers),
  }
}

test('the link is on loopback, and is traded for a cookie that scripts cannot read', async () => {
  const { link, origin } = await testHost()

  const { status, headers } = await visit(link)

  expect(new URL(link).hostname).toBe('127.0.0.1')
  expect([status, headers.location]).toEqual([302, '/'])
  expect(headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Lax$/)
  const page = await visit(origin, { cookie: headers['set-cookie'][0].split(';')[0] })
  expect(page.body).toBe('The console')
  expect(page.headers['content-security-policy']).toContain("default-src 'none'")
})

test('a link works once, and a new one is printed for the next browser', async () => {
  const { link, links, origin, admit } = await testHost()
  const cookie = await admit()

  expect((await visit(link)).status).toBe(401)
  expect((await visit(link, { cookie })).status).toBe(302)
  expect(links).toHaveLength(1)
  expect((await visit(origin, { cookie: await admit(links[0]) })).status).toBe(200)
  expect((await visit(origin, { cookie })).status).toBe(200)
})

test('nothing is served without the cookie', async () => {
  const { origin, admit } = await testHost()
  const cookie = `${await admit()}x`

  for (const path of ['/', '/index.html', '/missing', '/bridge', '/?token=', '/?token=guess']) {
    expect((await visit(origin + path)).status, path).toBe(401)
    expect((await visit(origin + path, { cookie })).status, path).toBe(401)
  }
})

test('a foreign Host or Origin is refused, and does not use up the link', async () => {
  const { link, origin, admit } = await testHost()
  const foreign = [{ host: 'evil.example' }, { origin: 'http://evil.example' }, { origin: 'null' }]

  for (const headers of foreign) expect((await visit(link, headers)).status).toBe(403)
  const cookie = await admit()
  for (const headers of foreign) {
    expect((await visit(origin, { ...headers, cookie })).status).toBe(403)
  }
})

test('the bridge opens only with the cookie, from the console’s own page', async () => {
  const { origin, admit, openBridge, connections } = await testHost()
  const cookie = await admit()

  await expect(openBridge({ origin })).rejects.toThrow('401')
  await expect(openBridge({ cookie })).rejects.toThrow('403')
  await expect(openBridge({ cookie, origin: 'http://127.0.0.1:1' })).rejects.toThrow('403')
  await expect(openBridge({ cookie, origin, host: 'evil.example' })).rejects.toThrow('403')
  expect(connections.size).toBe(0)
})

test('the bridge carries messages both ways, until either side leaves', async () => {
  const { origin, admit, openBridge, connections, close } = await testHost()
  const headers = { origin, cookie: await admit() }
  const [leaving, staying] = [await openBridge(headers), await openBridge(headers)]

  leaving.write(frameOf('Grüße'))
  const [answer] = await once(leaving, 'data')
  expect(answer.subarray(2).toString()).toBe('Grüße!')
  leaving.destroy()
  await expect.poll(() => connections.size).toBe(1)

  const closing = close()
  const [farewell] = await once(staying, 'data')
  expect(farewell[0]).toBe(CLOSE_FRAME)
  staying.destroy()
  await closing
})
