import { randomUUID } from 'node:crypto'
import { onTestFinished, vi } from 'vitest'
import { readIdentity } from '../../src-server/database/identity'
import { jobs } from '../../src-server/features'
import { runNextJob } from '../../src-server/jobs/runner'
import { addMember, OWNER, testServer } from './server'

export const queued = (name, args) => ({ id: randomUUID(), name, args, madeAt: 0 })

export const queuedReply = (ticket, body, more = {}) =>
  queued('ticket.reply', { ticketId: ticket.id, messageId: randomUUID(), body, ...more })

export const queuedLabel = (name) =>
  queued('tag.create', { tagId: randomUUID(), kind: 'label', name, color: 'red' })

/** Speaks the sync protocol as a signed-in user, without a console. */
export async function syncCaller(server, email = OWNER) {
  const { token } = (await server.signIn(email)).body
  const { epoch } = await readIdentity(server.store)
  const request = (method, path, options) => server.request(method, path, { token, ...options })
  const post = async (route, body) =>
    (await request('POST', `/api/v2/sync/${route}`, { body })).body
  const pull = (cursors, limit = undefined) => post('pull', { cursors, limit })

  return {
    token,
    epoch,
    request,
    pull,
    push: async (...mutations) => (await post('push', { epoch, mutations })).outcomes,
    headStart: async () => (await request('GET', '/api/v2/sync/head-start')).body.changes,
    /** Pulls one stream to its end. */
    async drain(stream, { cursor = null, limit = undefined } = {}) {
      const changes = []
      for (let reset = false; ;) {
        const [page] = (await pull({ [stream]: cursor }, limit)).pages
        changes.push(...page.changes)
        reset ||= page.reset
        cursor = page.cursor
        if (!page.more) return { changes, cursor, reset }
      }
    },
  }
}

/** A server with one ticket, and its owner signed in. */
export async function syncedServer(options = {}) {
  const server = await testServer(options)
  return { server, ticket: await server.openTicket(), marta: await syncCaller(server) }
}

export async function colleague(server, grants) {
  const { email } = await addMember(server.store, server.company, 'Omar', grants)
  return syncCaller(server, email)
}

/** Runs the due jobs, and waits for any that the server's own runner got to first. */
export async function runDueJobs({ store }) {
  const unfinished = store.acrossCompanies
    .selectFrom('jobs')
    .select('id')
    .where('runAt', 'is not', null)
    .where((eb) => eb('runAt', '<=', store.clock()).or('attempts', '>', 0))
  await vi.waitUntil(
    async () => !(await runNextJob(store, jobs)) && !(await unfinished.executeTakeFirst()),
    { timeout: 30_000 },
  )
}

/** Opens the event stream. `next` gives each event, and undefined once the server has ended it. */
export async function listenForEvents(url, token) {
  const abort = new AbortController()
  onTestFinished(() => abort.abort())
  const headers = { authorization: `Bearer ${token}` }
  const response = await fetch(`${url}/api/v2/sync/events`, { headers, signal: abort.signal })
  async function* events() {
    let rest = ''
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      const blocks = (rest + text).split('\n\n')
      rest = blocks.pop()
      yield* blocks.filter((block) => !block.startsWith(':'))
    }
  }
  const stream = events()
  return { response, next: async () => (await stream.next()).value }
}
