import { once } from 'node:events'
import { createServer } from 'node:http'
import { createBirpc } from 'birpc'
import { expect, onTestFinished, test, vi } from 'vitest'
import { overChannel } from '#shared/bridge/channel'
import { MINUTE } from '#shared/time/clock'
import { createCrashCount } from '../../../src-main/threads/crash-count'
import { createHttpRelay, fetchThrough } from '../../../src-main/threads/http-relay'
import { createOpenCalls } from '../../../src-main/threads/open-calls'
import { testClock } from '../../support/clock'

test('only recent crashes count towards a loop', () => {
  const clock = testClock()
  const countCrash = createCrashCount(clock)
  expect([countCrash(), countCrash()]).toEqual([1, 2])
  clock.advance(2 * MINUTE)
  expect(countCrash()).toBe(1)
})

test('after a crash, reads and drafts are repeated in order, and a send is not', async () => {
  const calls = createOpenCalls()
  const changed = vi.fn()
  const sent = []
  let deliver
  const core = createBirpc(
    { changed },
    overChannel({
      send: (message) => (sent.push(message), calls.asked(message)),
      onMessage: (listener) => (deliver = listener),
    }),
  )
  void core.command('drafts.save', { text: 'H' })
  void core.command('drafts.save', { text: 'Hi' })
  const sending = core.command('outbox.add', {})
  void core.query('tickets.counts', null)
  await vi.waitUntil(() => sent.length === 4)
  calls.answered(JSON.stringify({ t: 's', i: JSON.parse(sent[0]).i }))
  calls.asked('not a call')

  const { toCore, toRenderer } = calls.afterCrash()
  for (const message of toRenderer) await deliver(message)

  expect(toCore).toEqual([sent[1], sent[3]])
  expect(await sending).toEqual({ ok: false, problems: [{ code: 'interrupted' }] })
  expect(changed).toHaveBeenCalledWith(['account'])
})

async function relayTo(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const relay = createHttpRelay(({ url, ...request }, signal) => fetch(url, { ...request, signal }))
  const url = `http://127.0.0.1:${server.address().port}/`
  return { relay, ask: (init) => fetchThrough(relay.api, new Request(url, init)) }
}

test('a relayed request keeps its body, and its answer may have none', async () => {
  const { ask } = await relayTo((request, response) => {
    request.pipe(response.writeHead(request.method === 'POST' ? 201 : 204))
  })
  const body = 'ü'.repeat(200_000)
  expect(await (await ask({ method: 'POST', body })).text()).toBe(body)
  expect(await ask({ method: 'DELETE' })).toMatchObject({ status: 204, body: null })
})

test.each([
  ['an abort', ({ controller }) => controller.abort()],
  ['its reader', ({ reader }) => reader.cancel()],
  ['the end of the core', ({ relay }) => relay.endAll()],
])('a relayed stream arrives piece by piece, and is closed by %s', async (_, end) => {
  let closed
  const { relay, ask } = await relayTo((_request, response) => {
    closed = once(response, 'close')
    response.write('first')
  })
  const controller = new AbortController()
  const reader = (await ask({ signal: controller.signal })).body.getReader()
  expect(Buffer.from((await reader.read()).value).toString()).toBe('first')

  await end({ controller, reader, relay })

  await expect(closed).resolves.toEqual([])
})
