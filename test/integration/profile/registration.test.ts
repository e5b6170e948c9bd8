import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { DAY } from '#shared/time/clock'
import { bareConsole } from '../../support/console'
import { addUser, OPERATOR, OWNER, requester, testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { ESCAPED, LIVE_MARKUP } from '../pages/support'
import { askFor, mailedLink, NEW_PASSWORD, TWICE } from './support'

const NINA = 'nina@example.com'
const FORM = { name: 'Nina Roth', ...TWICE }

async function setRegistration(server, open, email = OPERATOR) {
  const request = requester(server.url, (await server.signIn(email)).body.token)
  return (await request('PUT', '/api/v2/operator/registration', { body: { open } })).status
}

async function openServer() {
  const server = await testServer()
  await setRegistration(server, true)
  return server
}

test('registration is off until an operator turns it on, and off again also for links under way', async () => {
  const server = await testServer()
  const options = async () => (await server.request('GET', '/api/v2/sign-in-options')).body

  expect(await setRegistration(server, true, OWNER)).toBe(403)
  expect(await options()).toEqual({ registration_open: false, sends_mail: false })
  expect((await askFor(server, 'registrations', NINA)).body.code).toBe('registration-closed')

  await setRegistration(server, true)
  expect((await options()).registration_open).toBe(true)
  const { link, browser } = await mailedLink(server, 'registrations', NINA)
  await setRegistration(server, false)

  expect((await browser.post(link, FORM)).text).toContain('only by invitation')
  expect((await server.signIn(NINA, NEW_PASSWORD)).status).toBe(401)
})

test('there is no account until the link is used, and it then has no company', async () => {
  const server = await openServer()
  const { link, browser } = await mailedLink(server, 'registrations', NINA)
  const users = server.store.acrossCompanies.selectFrom('users').selectAll()

  const refused = await browser.post(link, { name: '"><script>alert("1")</script>', password: 'x' })
  expect(refused.text).toContain('Use at least 8 characters.')
  expect(refused.html).toContain(ESCAPED)
  expect(refused.html).not.toMatch(LIVE_MARKUP)
  expect(await users.where('email', '=', NINA).execute()).toEqual([])

  expect((await browser.post(`${link}&lang=pl`, FORM)).text).toContain('Twoje konto jest gotowe')
  expect((await browser.post(link, FORM)).status).toBe(410)

  const nina = bareConsole({ clock: server.clock })
  await nina.command('account.connect', { url: server.url, email: NINA, password: NEW_PASSWORD })
  expect((await nina.query('account.state')).account).toMatchObject({
    user: { name: 'Nina Roth', locale: 'pl', isOperator: false },
    companies: [],
    company: { id: PLATFORM.id },
  })
})

test('an address with an account gets the same answer, and only its mail says so', async () => {
  const server = await openServer()
  const unknown = await mailedLink(server, 'registrations', NINA)
  const known = await mailedLink(server, 'registrations', OWNER)

  expect([known.result.status, known.result.body]).toEqual([202, unknown.result.body])
  expect(known.mail.subject).toBe('You have a Deskhand account already')
  expect(known.link).toContain('/account/reset')
})

test('a link cannot take over an account that was made after it was mailed', async () => {
  const server = await openServer()
  const { link, browser } = await mailedLink(server, 'registrations', NINA)
  await addUser(server.store, 'Nina')

  expect((await browser.post(link, FORM)).status).toBe(410)
  expect((await server.signIn(NINA)).status).toBe(201)
})

test('a link that is never used expires, and the address is then forgotten', async () => {
  const server = await openServer()
  const { link, browser } = await mailedLink(server, 'registrations', NINA)

  server.clock.advance(DAY)
  expect((await browser.get(link)).status).toBe(410)
  server.clock.advance(DAY)
  await runDueJobs(server)

  const links = await server.store.acrossCompanies.selectFrom('accountLinks').selectAll().execute()
  expect(links).toEqual([])
  expect((await mailFiles(server)).map(({ to }) => to.value[0].address)).not.toContain(NINA)
})
