import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import {
  bareConsole,
  bodiesOnServer,
  oneConsole,
  problemsFrom,
  testConsole,
} from '../../support/console'
import { faultyProxy } from '../../support/proxy'
import { addMember, OWNER, PASSWORD, testServer } from '../../support/server'

const tokenOf = (desk) => desk.network.requestsTo('pull').at(-1).headers.authorization.slice(7)

test('a sign-in that fails says why, and leaves the console signed out', async () => {
  const server = await testServer()
  const network = await faultyProxy(server.url)
  const desk = bareConsole(server)
  const connect = (password) =>
    problemsFrom(desk.command('account.connect', { url: network.url, email: OWNER, password }))

  expect(await connect('wrong')).toEqual([{ code: 'wrong-credentials' }])
  network.failAll('portal')
  expect(await connect(PASSWORD)).toEqual([{ code: 'not-a-server' }])
  network.failAll('drop-request')
  expect(await connect(PASSWORD)).toEqual([{ code: 'unreachable' }])
  expect(await problemsFrom(desk.query('tickets.counts'))).toEqual([{ code: 'signed-out' }])
})

test('an expired token keeps the outbox, and renewing it sends the outbox', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done')
  server.clock.advance(31 * DAY)
  await marta.sync()
  expect(await marta.status()).toMatchObject({ connection: 'expired', pending: 1 })
  expect(await marta.bodies(ticket)).toContain('Done')
  expect(await problemsFrom(marta.command('account.renew', { password: 'wrong' }))).toEqual([
    { code: 'wrong-credentials' },
  ])

  await marta.command('account.renew', { password: PASSWORD })
  await marta.sync()

  expect(await marta.status()).toMatchObject({ connection: 'online', pending: 0 })
  expect(await bodiesOnServer(server, ticket)).toContain('Done')
})

test('a renewal that is answered after signing out does not sign back in', async () => {
  const { marta } = await oneConsole()
  marta.network.delayNext('sessions', () => marta.command('account.signOut'))

  const problems = await problemsFrom(marta.command('account.renew', { password: PASSWORD }))

  expect(problems).toEqual([{ code: 'signed-out' }])
  expect((await marta.query('account.state')).account).toBeNull()
})

test('of two sign-ins at once, only the first to be answered counts', async () => {
  const server = await testServer()
  const { email } = await addMember(server.store, server.company, 'Omar')
  const { url, delayNext } = await faultyProxy(server.url)
  const desk = bareConsole(server)
  const connect = (email) => desk.command('account.connect', { url, email, password: PASSWORD })
  delayNext('sessions', () => connect(email))

  expect(await problemsFrom(connect(OWNER))).toEqual([{ code: 'already-signed-in' }])
  expect((await desk.query('account.state')).account.user.name).toBe('Omar')
})

test.each([
  ['in use', () => {}],
  ['just started', (desk) => desk.restart()],
])('signing out of a console %s revokes its token and leaves only unsent work', async (_, step) => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Sent long ago')
  await marta.sync()
  await marta.note(ticket, 'Not sent yet')
  await marta.type(ticket, 'Half a thought')
  const token = tokenOf(marta)
  step(marta)

  await marta.command('account.signOut')

  expect((await server.request('GET', '/api/v2/tickets', { token })).status).toBe(401)
  expect(existsSync(marta.file('cache.db'))).toBe(false)
  expect([token, 'jonas@', 'Wrong VAT', 'Sent long ago'].filter(marta.hasOnDisk)).toEqual([])
  expect(await marta.query('account.state')).toMatchObject({
    account: null,
    previous: { user: { email: OWNER } },
  })

  await marta.signIn()
  await marta.sync()
  expect((await bodiesOnServer(server, ticket)).slice(1)).toEqual(['Sent long ago', 'Not sent yet'])
  expect(await marta.draft(ticket)).toBe('Half a thought')
})

test('signing out works offline, and the next user gets none of the unsent work', async () => {
  const { server, ticket, marta } = await oneConsole()
  const { email } = await addMember(server.store, server.company, 'Omar')
  await marta.reply(ticket, 'Marta’s own')
  marta.network.failAll()
  await marta.command('account.signOut')
  marta.quit()

  const omar = await testConsole(server, { email, directory: marta.directory })

  expect(await omar.outbox()).toEqual([])
  expect(await bodiesOnServer(server, ticket)).toHaveLength(1)
})

test('a second console on the same folder is refused until the first has quit', async () => {
  const { server, marta } = await oneConsole()
  const second = () => bareConsole({ clock: server.clock, directory: marta.directory })
  marta.restart()

  expect(second).toThrow('profile-in-use')

  marta.quit()
  expect((await second().query('tickets.counts')).all).toBe(1)
})

test.skipIf(process.platform === 'win32')('only their owner can read the files', async () => {
  const { marta } = await oneConsole()
  const files = ['cache.db', 'cache.db-wal', 'outbox.db', 'outbox.db-wal'].map((name) =>
    marta.file(name),
  )

  for (const file of [join(marta.directory, 'profile.db'), ...files]) {
    expect(statSync(file).mode & 0o777, file).toBe(0o600)
  }
})
