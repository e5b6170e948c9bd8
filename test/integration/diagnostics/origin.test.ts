import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import { deviceInWords } from '#shared/origin/words'
import { request as consoleRequest } from '../../../src-main/core/sync/http'
import { createApi } from '../../../src-server/http/api'
import { describeDevice } from '../../../src-server/origin/device'
import { testStore } from '../../support/server'

/** A server with one more route, which answers with the origin that its transaction was given. */
async function mirror(env = {}) {
  const store = await testStore({ env })
  const originNow = () => store.company('acme').write(SYSTEM, async ({ origin }) => origin)
  const api = await createApi(store)
  onTestFinished(() => api.close())
  api.post('/mirror/:token', { config: { permission: 'public' } }, originNow)
  return { originNow, url: await api.listen({ host: '127.0.0.1', port: 0 }) }
}

test('requests that overlap each keep their own origin, and other work has none', async () => {
  const { url, originNow } = await mirror({ TRUST_PROXY: '127.0.0.1' })
  const clients = Array.from({ length: 30 }, (_, index) => {
    const claims = { 'user-agent': `client/${index}`, 'x-forwarded-for': `203.0.113.${index}` }
    const headers = { ...claims, 'content-type': 'application/json', expect: '100-continue' }
    const outgoing = request(`${url}/mirror/s3cret?n=${index}&api_key=k`, {
      method: 'POST',
      headers,
    })
    return { outgoing, answer: once(outgoing, 'response'), heard: once(outgoing, 'continue') }
  })

  // Every request has begun before any has its body, and then they queue for the database.
  await Promise.all(clients.map(({ heard }) => heard))
  for (const { outgoing } of clients.toReversed()) outgoing.end('{}')
  expect(await originNow()).toBeNull()

  for (const [index, { answer }] of clients.entries()) {
    const [response] = await answer
    expect(await json(response)).toEqual({
      requestId: response.headers['x-request-id'],
      address: `203.0.113.${index}`,
      userAgent: `client/${index}`,
      method: 'POST',
      route: '/mirror/:token',
      url: `/mirror/[redacted]?n=${index}&api_key=[redacted]`,
    })
  }
})

test('a console names itself, and a forwarded address counts only from a known proxy', async () => {
  const { url } = await mirror()
  const headers = { 'x-forwarded-for': '203.0.113.7' }

  const origin = await consoleRequest(z.any(), {
    url: `${url}/mirror/x`,
    method: 'POST',
    data: {},
    headers,
  })

  expect(origin.address).toBe('127.0.0.1')
  expect(describeDevice(origin.userAgent)).toEqual({
    type: 'desktop',
    name: expect.any(String),
    system: expect.stringMatching(/^(Linux|macOS|Windows)$/),
    browser: expect.stringMatching(/^Deskhand \d/),
  })
})

test.each([
  [
    'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1',
    'Phone · Apple iPhone · iOS 17.4 · Safari 17',
  ],
  [
    'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0',
    'Computer · Windows · Firefox 128',
  ],
  ['Deskhand/0.1.0 (macOS; martas-air)', 'Computer · martas-air · macOS · Deskhand 0.1.0'],
  ['curl/8.5.0', 'Program · curl 8.5.0'],
  ['???', 'Unknown device'],
  [null, 'Unknown device'],
])('the user agent %s reads as "%s"', (userAgent, words) => {
  expect(deviceInWords(createTranslator(), describeDevice(userAgent))).toBe(words)
})
