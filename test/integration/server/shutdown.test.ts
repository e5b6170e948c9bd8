import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { OWNER, PASSWORD, testServer } from '../../support/server'
import { listenForEvents } from '../../support/sync-caller'

/** Resolves once the server has the request's head. Its body is left to the caller. */
async function beginRequest(server, method, path) {
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const headers = {
    authorization: `Bearer ${server.key}`,
    'content-type': 'application/json',
    expect: '100-continue',
  }
  const outgoing = request(server.url + path, { method, headers, agent })
  const answer = once(outgoing, 'response').then(([response]) => response.resume())
  await once(outgoing, 'continue')
  return { outgoing, answer }
}

/** Keeps requests from checking an API key until the function that it returns is called. */
function occupyDatabase({ store }) {
  return new Promise((occupied) => {
    void store.transaction(async ({ acrossCompanies }) => {
      // PostgreSQL has other connections, which only a lock on the table holds up.
      await acrossCompanies.schema.alterTable('api_keys').addColumn('spare', 'text').execute()
      await new Promise((release) => occupied(release))
    })
  })
}

/** A stopping server ends its event streams first. */
async function beginStopping(server, events) {
  const stopped = server.stop()
  while (await events.next());
  return { stopped }
}

test('a request in hand is answered, and its connection does not outlive the server', async () => {
  const server = await testServer()
  const events = await listenForEvents(server.url, server.key)
  const { outgoing, answer } = await beginRequest(server, 'POST', '/api/v2/sessions')

  const { stopped } = await beginStopping(server, events)
  outgoing.end(JSON.stringify({ email: OWNER, password: PASSWORD }))

  const { statusCode, headers } = await answer
  expect([statusCode, headers.connection]).toEqual([201, 'close'])
  await stopped
})

test('an event stream that is being opened does not keep the server from stopping', async () => {
  const server = await testServer()
  const events = await listenForEvents(server.url, server.key)
  const release = await occupyDatabase(server)
  const { outgoing, answer } = await beginRequest(server, 'GET', '/api/v2/sync/events')
  outgoing.end()

  const { stopped } = await beginStopping(server, events)
  release()

  await stopped
  expect((await answer).statusCode).toBe(200)
})

test('a connection that never sent a request is hung up when the server stops', async () => {
  const server = await testServer()
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1')
  const closed = once(socket.resume(), 'close')
  await server.request('GET', '/up')

  await server.stop()

  expect(await closed).toEqual([false])
})
