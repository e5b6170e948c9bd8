import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { startSession } from '../../../src-server/accounts/sessions'
import { findUser } from '../../../src-server/accounts/users'
import { resetByCommand } from '../../../src-server/profile/password'
import { testCli } from '../../support/cli'
import { bodiesOnServer, oneConsole, problemsFrom, testConsole } from '../../support/console'
import { OWNER, PASSWORD, requester, testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { browserOn } from '../pages/support'
import { askFor, heardEvents, isSignedIn, mailedLink, NEW_PASSWORD, TWICE } from './support'

const resetLink = (server, email = OWNER, more = {}) =>
  mailedLink(server, 'password-resets', email, more)

test('a change of password keeps this device, and the other asks for the new one and loses nothing', async () => {
  const { server, ticket, marta } = await oneConsole()
  const laptop = await testConsole(server)
  await laptop.reply(ticket, 'Written on the train.')
  const { link, browser } = await resetLink(server)

  await marta.call('profile.changePassword', { current_password: PASSWORD, password: NEW_PASSWORD })
  await laptop.sync()

  expect((await marta.status()).connection).toBe('online')
  expect(await laptop.status()).toMatchObject({ connection: 'expired', pending: 1 })
  expect((await server.signIn()).status).toBe(401)
  expect((await browser.get(link)).status).toBe(410)
  await laptop.command('account.renew', { password: NEW_PASSWORD })
  await laptop.sync()
  expect(await bodiesOnServer(server, ticket)).toContain('Written on the train.')
  await runDueJobs(server)
  expect((await mailFiles(server)).map(({ subject }) => subject)).toContain(
    'Your Deskhand password was changed',
  )
})

test('a change needs the present password, and guesses at it are limited like sign-ins', async () => {
  const { marta } = await oneConsole()
  const change = (current_password, password = NEW_PASSWORD) =>
    problemsFrom(marta.call('profile.changePassword', { current_password, password }))

  expect(await change(PASSWORD, 'short')).toMatchObject([{ code: 'too-short', field: 'password' }])
  for (let guess = 0; guess < 5; guess++) {
    expect(await change('guess')).toMatchObject([
      { code: 'wrong-password', field: 'current_password' },
    ])
  }
  expect(await change(PASSWORD)).toMatchObject([{ code: 'too-many-attempts' }])
})

test('a mailed link resets the password once, ends every session and lifts the sign-in limit', async () => {
  const server = await testServer()
  const { token } = (await server.signIn()).body
  for (let guess = 0; guess < 5; guess++) await server.signIn(OWNER, 'forgotten')
  const events = heardEvents()
  const { link, browser, mail } = await resetLink(server)

  expect(mail.to.value[0].address).toBe(OWNER)
  expect((await browser.get(link)).text).toContain(OWNER)
  const mistyped = await browser.post(link, { ...TWICE, repeated: 'something else' })
  expect([mistyped.status, mistyped.text]).toEqual([422, expect.stringContaining('differ')])
  expect(mistyped.html).not.toContain(NEW_PASSWORD)
  expect((await browser.post(link, TWICE, { origin: 'https://other.example' })).status).toBe(403)
  expect(await isSignedIn(server, token)).toBe(true)

  const answers = await Promise.all([browser.post(link, TWICE), browser.post(link, TWICE)])

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 410])
  expect(await isSignedIn(server, token)).toBe(false)
  expect((await server.signIn(OWNER, NEW_PASSWORD)).status).toBe(201)
  expect(events.filter(({ type }) => type.startsWith('user.password'))).toEqual([
    { type: 'user.passwordResetRequested', userId: expect.any(String) },
    { type: 'user.passwordReset', userId: expect.any(String), by: 'link' },
  ])
})

test('a sign-in with the old password that a reset overtakes gets no session', async () => {
  const { store } = await testServer()
  const checked = await findUser(store.acrossCompanies, OWNER)

  await resetByCommand(store, checked, NEW_PASSWORD)

  const starting = startSession(store, checked, { device: '', address: '127.0.0.1' })
  expect(await problemsFrom(starting)).toEqual([{ code: 'wrong-credentials' }])
})

test('a link is in the asker’s language, is good for nothing else, and ends after an hour', async () => {
  const server = await testServer()
  const { link, browser, mail } = await resetLink(server, OWNER, { locale: 'de-AT' })

  expect(mail.subject).toBe('Deskhand-Passwort zurücksetzen')
  expect((await browser.get(link.replace('/reset', '/register'))).status).toBe(410)
  expect(await isSignedIn(server, new URL(link).searchParams.get('token'))).toBe(false)
  server.clock.advance(HOUR)
  expect((await browser.post(link, TWICE)).text).toContain('This link cannot be used')
  expect((await server.signIn()).status).toBe(201)
})

test('an unknown address gets the same answers and the same limit, and no mail', async () => {
  const server = await testServer()
  async function sixRequests(email) {
    const answers = []
    for (let times = 0; times < 6; times++) {
      const { status, body } = await askFor(server, 'password-resets', email)
      answers.push({ status, body })
    }
    return answers
  }

  const known = await sixRequests(OWNER)

  expect(known.map(({ status }) => status)).toEqual([202, 202, 202, 202, 202, 429])
  expect(await sixRequests('nobody@example.com')).toEqual(known)
  await runDueJobs(server)
  const resets = (await mailFiles(server)).filter(({ subject }) => subject.startsWith('Reset'))
  expect(resets.map(({ to }) => to.value[0].address)).toEqual(Array(5).fill(OWNER))
})

test('one network cannot ask for links to any number of addresses', async () => {
  const server = await testServer()
  const ask = async (n) => (await askFor(server, 'password-resets', `u${n}@example.com`)).status

  for (let n = 0; n < 20; n++) expect(await ask(n)).toBe(202)
  expect(await ask(20)).toBe(429)
  server.clock.advance(HOUR)
  expect(await ask(20)).toBe(202)
})

test('the command resets a password on a running server, whose log never holds a link', async () => {
  const cli = await testCli({ SIGN_IN_ALERTS: 'false', LOG_LEVEL: 'debug' })
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  const { url, stop } = await cli.serve()
  const folder = join(cli.directory, 'server')
  const server = { url, request: requester(url), store: { settings: { folder } } }
  const signIn = (password) =>
    server.request('POST', '/api/v2/sessions', { body: { email: OWNER, password } })
  const { token } = (await signIn(PASSWORD)).body
  await askFor(server, 'password-resets', OWNER)
  const findLink = async () => /http\S+dhl_\S+/.exec((await mailFiles(server)).map((m) => m.text))
  const [link] = await vi.waitUntil(findLink, { timeout: 30_000 })
  expect((await browserOn(server).get(link)).status).toBe(200)
  const reset = (email) => cli.run('password', 'reset', '--email', email)

  cli.env.DESKHAND_PASSWORD = NEW_PASSWORD
  expect(await reset('nobody@example.com')).toMatchObject({
    code: 1,
    stderr: 'error: There is no such user.\n',
  })
  expect((await reset(OWNER.toUpperCase())).code).toBe(0)

  expect(await isSignedIn(server, token)).toBe(false)
  expect((await signIn(NEW_PASSWORD)).status).toBe(201)
  expect((await browserOn(server).get(link)).status).toBe(410)
  cli.env.DESKHAND_PASSWORD = undefined
  expect((await reset(OWNER)).stderr).toContain('Set DESKHAND_PASSWORD')
  const logs = join(folder, 'logs')
  const { stderr } = await stop()
  const written = stderr + readdirSync(logs).map((name) => readFileSync(join(logs, name), 'utf8'))
  expect(written).toContain('/account/reset')
  expect(written).not.toContain(new URL(link).searchParams.get('token'))
})
