import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { valueOf } from '#shared/problems/answer'
import { createApiKey } from '../../src-server/companies/api-keys'
import { buildPrograms } from '../support/build-programs'
import { deskOf } from '../support/console'
import { onPostgres, temporaryDatabase, temporaryDirectory } from '../support/database'
import { addCompany, OWNER, PASSWORD, requester, testStore } from '../support/server'

let programs

/** Call it once in a test file. */
export function useRealProcesses() {
  let folder
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'deskhand-'))
    programs = await buildPrograms(join(folder, 'out'), {
      console: 'test/crash/console-process.ts',
      migrating: 'test/crash/migrating-process.ts',
    })
  })
  afterAll(() => rmSync(folder, { recursive: true }))
}

export const eventually = (read) => expect.poll(read, { timeout: 50_000, interval: 20 })

/** `within` is a command that runs Node somewhere else, such as on a small disk. */
function launch(args, { env = {}, within = [] } = {}) {
  const [command, ...rest] = [...within, process.execPath, ...args]
  const stdio = ['ignore', 'pipe', 'pipe', 'ipc']
  const child = spawn(command, rest, { env: { ...process.env, ...env }, stdio })
  const exited = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), exited)
  onTestFinished(kill)
  return { child, kill, errors: text(child.stderr) }
}

async function firstLine({ child, errors }) {
  for await (const line of createInterface(child.stdout)) return line
  throw new Error(await errors)
}

export async function killWhileMigrating(target) {
  const running = launch([programs.migrating, JSON.stringify(target)])
  expect(await firstLine(running)).toBe('halfway')
  await running.kill()
}

/** `deskhand serve` with one company. `store` looks into its database from this process. */
export async function serverProcess({ directory = temporaryDirectory(), within, prepare } = {}) {
  const file = join(directory, 'server/server.db')
  const database = onPostgres ? await temporaryDatabase() : { file }
  const store = await testStore({ database, clock: Date.now })
  const company = await addCompany(store)
  const key = await createApiKey(company, 'Shop')
  const env = { DESKHAND_DATA: directory, DATABASE_URL: database.url ?? '', LOG_LEVEL: 'error' }
  await prepare?.({ store, company })
  let running

  async function start(port = new URL(server.url).port) {
    running = launch([programs.cli, 'serve', '--port', port], { env, within })
    server.url = (await firstLine(running)).replace('listening on ', '')
  }

  const request = (...args) => requester(server.url, key)(...args)
  const server = {
    database,
    store,
    company,
    clock: Date.now,
    request,
    start,
    kill: () => running.kill(),
    errors: () => running.errors,
    async openTicket(body, options = {}) {
      const ticket = { title: 'Help', body, contact: { email: 'jonas@example.com' } }
      return request('POST', '/api/v2/tickets', { body: ticket, ...options })
    },
    bodies: async () =>
      (await company.db.selectFrom('messages').select('body').execute()).map(({ body }) => body),
  }
  await start('0')
  return server
}

/** A signed-in core that syncs by itself. A call that is under way when it dies never settles. */
export async function consoleProcess(url, { directory = temporaryDirectory(), within } = {}) {
  const waiting = new Map()
  const bugs = []
  let running
  let calls = 0

  function start() {
    running = launch([programs.console, directory], { within })
    running.child.on('message', ({ id, answer, bug }) =>
      bug ? bugs.push(bug) : waiting.get(id)(answer),
    )
  }

  const caller =
    (kind) =>
    (name, args = null) =>
      new Promise((resolve) => {
        waiting.set(++calls, resolve)
        running.child.send({ id: calls, kind, name, args }, () => {})
      }).then(valueOf)

  const bare = {
    directory,
    query: caller('query'),
    command: caller('command'),
    takeBugs: () => bugs.splice(0),
    start,
    kill: () => running.kill(),
    killAndRestart: () => running.kill().then(start),
  }
  onTestFinished(() => expect(bugs).toEqual([]))
  start()
  await bare.command('account.connect', { url, email: OWNER, password: PASSWORD })
  const desk = await deskOf(bare)
  const isLevel = { connection: 'online', pending: 0, stuck: 0, download: null }
  return { ...desk, untilLevel: () => eventually(desk.status).toMatchObject(isLevel) }
}
