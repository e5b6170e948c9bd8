import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { createServerLog } from '../../../src-server/diagnostics/server-log'
import { readServerSettings } from '../../../src-server/settings'
import { testCli } from '../../support/cli'
import { testClock } from '../../support/clock'
import { temporaryDirectory } from '../../support/database'
import { OPERATOR, OWNER, PASSWORD, requester, testServer } from '../../support/server'

const FILE = 'server-2026-03-02.log'

function logBench(env = {}) {
  const [settings, clock, shown] = [readServerSettings(env, temporaryDirectory()), testClock(), []]
  const terminal = { write: (line) => shown.push(line) }
  const log = createServerLog({ settings, clock, terminal, level: 'info', keepsFiles: true })
  const folder = join(settings.folder, 'logs')
  return { log, clock, shown, folder, read: (name) => readFileSync(join(folder, name), 'utf8') }
}

async function viewer() {
  const server = await testServer()
  const folder = join(server.store.settings.folder, 'logs')
  mkdirSync(folder)
  const operator = requester(server.url, (await server.signIn(OPERATOR)).body.token)
  const get = (path) => operator('GET', `/api/v2/operator/logs${path}`)
  async function pages(query) {
    const all = [(await get(`/${FILE}?${query}`)).body]
    while (all.at(-1).next_before !== null) {
      all.push((await get(`/${FILE}?${query}&before=${all.at(-1).next_before}`)).body)
    }
    return all
  }
  const entries = async (query) => (await pages(query)).flatMap((page) => page.entries)
  return { ...server, folder, file: join(folder, FILE), get, pages, entries }
}

const lineOf = (fields) =>
  `${JSON.stringify({ level: 'info', time: '2026-03-02T09:00:00.000Z', ...fields })}\n`

test('each day has a file for 14 days, and its errors another for 30', () => {
  const { log, clock, folder, read } = logBench()
  log.info('fine')
  log.error(new Error('broken'))
  writeFileSync(join(folder, 'notes.txt'), '')
  const firstDay = () => readdirSync(folder).filter((name) => /03-02|notes/.test(name))
  const after = (days) => (clock.advance(days * DAY), log.info('later'), firstDay().sort())

  expect(read(FILE).match(/"msg":"\w+"/g)).toEqual(['"msg":"fine"', '"msg":"broken"'])
  expect(JSON.parse(read('error-2026-03-02.log'))).toMatchObject({
    level: 'error',
    time: '2026-03-02T09:00:00.000Z',
    err: { stack: expect.stringContaining('logs.test.ts') },
  })
  expect(after(14)).toEqual(['error-2026-03-02.log', 'notes.txt', FILE])
  expect(after(1)).toEqual(['error-2026-03-02.log', 'notes.txt'])
  expect(after(15)).toEqual(['error-2026-03-02.log', 'notes.txt'])
  expect(after(1)).toEqual(['notes.txt'])
})

test('no secret reaches a file or the terminal, wherever in a line it is', () => {
  const { log, shown, read } = logBench({
    SMTP_URL: 'smtp://me:hush%22of-smtp-server@mail.example',
    MAIL_FROM: 'help@example.com',
    TELEGRAM_BOT_TOKEN: '12345:hush-of-the-bot',
    TELEGRAM_CHAT_ID: '1',
  })

  log.info({ body: { password: 'hush' }, req: { headers: { cookie: 'hush' } } }, 'fields')
  log.info(`/help?lang=de&token=hush&x=1 postgres://me:hush@db/x dhk_hush${'a'.repeat(39)}`)
  log.info('Bearer hush0123456789abcdef eyJhbGciOiJSUzI1NiJ9.hush.hush')
  const cause = new Error('/bot12345:hush-of-the-bot/ refused hush"of-smtp-server')
  log.error(Object.assign(new Error('failed', { cause }), { detail: 'Failing row: hush' }))

  expect(shown.join('')).toBe(read(FILE))
  expect(read(FILE)).not.toContain('hush')
  expect(shown.map((line) => JSON.parse(line).msg)[1]).toBe(
    '/help?lang=de&token=[redacted]&x=1 postgres://me:[redacted]@db/x [redacted]',
  )
})

test('a folder that cannot be written is told of once, and used again when it can', () => {
  const { log, shown, folder, read } = logBench()
  writeFileSync(folder, 'in the way')

  log.info('lost')
  log.info('lost too')
  rmSync(folder)
  log.info('kept')

  expect(shown.filter((line) => line.startsWith('Cannot write the log'))).toHaveLength(1)
  expect(JSON.parse(read(FILE)).msg).toBe('kept')
})

test('what `serve` logs of a request is found by the id in its answer', async () => {
  const cli = await testCli({ SLOW_REQUEST_MS: '0' })
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  const { url } = await cli.serve()
  const body = { email: OWNER, password: PASSWORD }
  const session = await requester(url)('POST', '/api/v2/sessions', { body })
  const id = session.headers.get('x-request-id')
  const operator = requester(url, session.body.token)

  const [{ name }] = (await operator('GET', '/api/v2/operator/logs')).body.files
  const { entries } = (await operator('GET', `/api/v2/operator/logs/${name}?search=${id}`)).body

  expect(entries).toMatchObject([
    { request_id: id, message: 'POST /api/v2/sessions 201', fields: { status: '201' } },
    { request_id: id, message: 'slow request: POST /api/v2/sessions', level: 'warn' },
  ])
})

test('the viewer pages backwards through every line, by level and by text', async () => {
  const { file, entries } = await viewer()
  const messages = Array.from({ length: 450 }, (_, index) => `${index} ${'żółw '.repeat(200)}`)
  writeFileSync(file, messages.map((msg) => lineOf({ msg })).join(''))
  const err = { type: 'Error', stack: 'Error: No "Müller"\n    at find (x.ts:1:1)' }
  appendFileSync(file, lineOf({ level: 'error', msg: 'No "Müller"', reqId: 'r1', err }))
  appendFileSync(file, `${lineOf({ level: 'warn', msg: 'odd' })}{"level":"error","ti`)

  const all = await entries('')

  expect(all.slice(3).map(({ message }) => message)).toEqual(messages.toReversed())
  expect(all[0]).toMatchObject({ time: null, message: '{"level":"error","ti' })
  expect((await entries('level=warn')).map(({ level }) => level)).toEqual(['warn', 'error'])
  expect(await entries(`search=${encodeURIComponent('"mÜller"')}`)).toMatchObject([
    { request_id: 'r1', stack: err.stack, fields: { 'err.type': 'Error' } },
  ])
})

test('a search of a large file goes on in steps, also through a line without end', async () => {
  const { file, pages } = await viewer()
  writeFileSync(file, lineOf({ msg: 'needle' }))
  truncateSync(file, 70 * 1024 * 1024)

  const found = await pages('search=needle')

  expect(found.map(({ entries }) => entries.length)).toEqual([0, 0, 1])
})

test('the viewer reads only the server’s own log files, and only for operators', async () => {
  const server = await viewer()
  const { folder, file, get } = server
  writeFileSync(file, '')
  writeFileSync(join(folder, 'notes.txt'), 'private')
  writeFileSync(join(folder, '..', FILE), 'private')
  symlinkSync(join(folder, '..', FILE), join(folder, 'error-2026-03-02.log'))
  const owner = requester(server.url, (await server.signIn(OWNER)).body.token)

  expect((await get('')).body.files).toEqual([
    { name: FILE, set: 'server', day: '2026-03-02', bytes: 0 },
  ])
  for (const name of ['notes.txt', 'error-2026-03-02.log', `../${FILE}`, `..\\${FILE}`, file]) {
    expect((await get(`/${encodeURIComponent(name)}`)).body.code, name).toBe('log-not-found')
  }
  expect((await get(`/${FILE}?before=-1`)).body.errors).toMatchObject([{ field: 'before' }])
  for (const path of ['logs', `logs/${FILE}`, 'diagnostics', 'jobs/a/b/retry']) {
    const call = [path.endsWith('retry') ? 'POST' : 'GET', `/api/v2/operator/${path}`]
    expect([(await owner(...call)).status, (await server.request(...call)).status]).toEqual([
      403, 401,
    ])
  }
})
