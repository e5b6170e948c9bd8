import { pino } from 'pino'
import { expect, onTestFinished, test } from 'vitest'
import { DAY, HOUR } from '#shared/time/clock'
import { createApi } from '../../../src-server/http/api'
import { customerServer } from '../../support/customers'
import { widgetOf } from '../../support/feedback'
import { addCompany } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { queued, queuedReply, runDueJobs, syncCaller } from '../../support/sync-caller'
import { browserOn, linkFor, mailAfter, signedIn, signedInByMail, tokenFor } from './support'

const JONAS = 'jonas@example.com'

const isIn = async (browser, path = '/help') => (await browser.get(path)).path === path

test('the host app’s token becomes a cookie, by a link or by a form on its own site', async () => {
  const server = await customerServer({ env: { PUBLIC_URL: 'https://desk.example.com' } })
  const token = await tokenFor(server, 'u1', { info: { locale: 'pl' } })

  const { headers } = await fetch(`${server.url}/help?token=${token}`, { redirect: 'manual' })
  const page = await browserOn(server).post('/help', { token }, { 'sec-fetch-site': 'cross-site' })

  expect(headers.get('location')).toBe('/help')
  expect(headers.get('set-cookie')).toMatch(/; HttpOnly; Secure; SameSite=Lax$/)
  expect(page.text).toContain('Twoje zgłoszenia')
  expect([page.headers.get('cache-control'), page.headers.get('x-robots-tag')]).toEqual([
    'no-store',
    'noindex',
  ])
})

test('a token that has expired leaves the address bar too, and no token is logged', async () => {
  const server = await customerServer()
  const token = await tokenFor(server, 'u1')
  const lines = []
  const api = await createApi({
    ...server.store,
    log: pino({}, { write: (line) => lines.push(line) }),
  })
  onTestFinished(() => api.close())
  server.clock.advance(HOUR)

  const { headers } = await api.inject(`/help?lang=de&token=${token}`)

  expect(headers.location).toBe('/help/sign-in?after=refusal&lang=de')
  expect(headers['set-cookie']).toBeUndefined()
  expect(lines.join()).toContain('/help?lang=de&token=')
  expect(lines.join()).not.toContain(token)
})

test('a session is for one company, and ends by signing out or with time', async () => {
  const server = await customerServer()
  server.clock.advance(1)
  const globex = await addCompany(server.store, 'Globex')
  const [leaving, staying] = [await signedIn(server), await signedIn(server)]
  const [[name, secret]] = leaving.cookies
  leaving.cookies.set(name.replace(server.company.id, globex.id), secret)

  expect([await isIn(leaving, '/c/acme/help'), await isIn(leaving, '/c/globex/help')]).toEqual([
    true,
    false,
  ])
  expect(JSON.stringify(await server.rows('portalSessions'))).not.toContain(secret)

  expect((await leaving.submit(await leaving.get('/help'))).text).toContain('You are signed out')
  leaving.cookies.set(name, secret)
  expect([await isIn(leaving), await isIn(staying)]).toEqual([false, true])

  server.clock.advance(12 * HOUR)
  expect(await isIn(staying)).toBe(false)
})

test('the answer is the same for any address, and a new one is a contact once its link is used', async () => {
  const server = await customerServer()
  await server.openTicket()
  const browser = browserOn(server, { 'accept-language': 'de' })
  const ask = (email) => mailAfter(server, () => browser.post('/help/sign-in', { email }))

  const [known, unknown] = [await ask(' Jonas@Example.com'), await ask('ola@example.com')]

  expect(known.result.html.replace('jonas@', 'ola@')).toBe(unknown.result.html)
  expect(unknown.mail.subject).toBe('Ihr Anmeldelink für Acme')
  const stored = JSON.stringify([await server.rows('portalLinks'), await server.rows('mails')])
  expect(stored).not.toContain(new URL(known.link).searchParams.get('token'))
  const confirmation = await browser.get(unknown.link)
  expect(await server.contacts()).toHaveLength(1)

  expect((await browser.submit(confirmation)).text).toContain('Keine Anfragen')
  expect(await server.contacts()).toContainEqual(
    expect.objectContaining({ email: 'ola@example.com', emailVerified: true, locale: 'de' }),
  )
  expect((await browser.submit(await browser.get(known.link))).text).toContain('Wrong VAT number')
})

test('a link outlives a mail scanner, and works once, within an hour', async () => {
  const server = await customerServer()
  const [link, late] = [await linkFor(server, JONAS), await linkFor(server, JONAS)]
  const browsers = [browserOn(server), browserOn(server)]
  await browsers[0].get(link)
  const page = await browsers[1].get(link)

  const answers = await Promise.all(browsers.map((browser) => browser.submit(page)))

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 410])
  server.clock.advance(HOUR)
  expect((await browserOn(server).get(late)).text).toContain('This link has expired')
})

test('an address that the host app did not verify opens nothing of its user', async () => {
  const server = await customerServer()
  const user = await signedIn(server, 'u1', { info: { email: JONAS } })
  await user.post('/help/new', { title: 'Mine alone' })

  expect((await (await signedInByMail(server, JONAS)).get('/help')).text).toContain('No tickets')
})

test('links are limited for each address and each network, and a bad address costs nothing', async () => {
  const server = await customerServer({
    env: { SIGN_IN_LINKS_PER_HOUR: '1', TRUST_PROXY: '127.0.0.1' },
  })
  const ask = (email, from) =>
    browserOn(server, { 'x-forwarded-for': from }).post('/help/sign-in', { email })

  const answers = [
    await ask('jonas', '192.0.2.1'),
    await ask(JONAS, '192.0.2.1'),
    await ask(JONAS, '192.0.2.2'),
    await ask('ola@example.com', '192.0.2.1'),
    await ask('ola@example.com', '192.0.2.2'),
  ]

  expect(answers.map(({ status }) => status)).toEqual([422, 200, 429, 429, 200])
  expect(answers[0].html).toMatch(/value="jonas".*Enter an email address/s)
  expect(answers[2].text).toContain('Try again in 60 min')
})

test('a reply’s mail opens the conversation, and so does the link that replaces an expired one', async () => {
  const server = await customerServer()
  const [ticket, marta] = [await server.openTicket(), await syncCaller(server)]
  const answer = (text) => mailAfter(server, () => marta.push(queuedReply(ticket, text)))
  const conversation = `/c/acme/help/tickets/${ticket.id}`
  const [first, second] = [await answer('Corrected.'), await answer('And sent.')]
  const [laptop, phone] = [browserOn(server), browserOn(server)]

  expect(first.mail.text).toContain(`Corrected.\n\nOpen the conversation: ${server.url}/c/acme/`)
  expect((await laptop.submit(await laptop.get(first.link))).path).toBe(conversation)
  expect((await laptop.get(first.link)).path).toBe(conversation)

  server.clock.advance(8 * DAY)
  await runDueJobs(server)
  expect([await server.rows('portalLinks'), await server.rows('portalSessions')]).toEqual([[], []])
  const expired = await phone.get(second.link)
  const { link } = await mailAfter(server, () => phone.submit(expired, { email: JONAS }))
  expect(await phone.submit(await phone.get(link))).toMatchObject({
    path: conversation,
    text: expect.stringContaining('And sent.'),
  })
})

test('a session follows a merge, and a new address ends what the old one had opened', async () => {
  const server = await customerServer()
  const [byMail, byToken] = [await signedInByMail(server, JONAS), await signedIn(server)]
  await byToken.post('/help/new', { title: 'From the app' })
  const link = await linkFor(server, JONAS)

  await server.putContact('u1', { email: JONAS })
  expect((await byMail.get('/help')).text).toContain('From the app')
  expect((await browserOn(server).get(link)).status).toBe(200)

  await server.putContact('u1', { email: 'weber@example.com' })
  expect([await isIn(byMail), await isIn(byToken)]).toEqual([false, true])
  expect((await browserOn(server).get(link)).status).toBe(410)
})

test('nothing is left of an erased contact, nor of an address whose link was never used', async () => {
  const server = await customerServer()
  const spare = await linkFor(server, JONAS)
  const browser = await signedInByMail(server, JONAS)
  await linkFor(server, 'ola@example.com')
  const [{ id: contactId }] = await server.contacts()

  await (await syncCaller(server)).push(queued('contact.delete', { contactId }))
  await runDueJobs(server)

  expect([await isIn(browser), (await browser.get(spare)).status]).toEqual([false, 410])
  expect(await mailFiles(server)).toMatchObject([{ to: { text: 'ola@example.com' } }])
  server.clock.advance(DAY)
  await runDueJobs(server)
  expect([await mailFiles(server), await server.rows('portalLinks')]).toEqual([[], []])
})

test('the mail to an address that a token only claimed opens that conversation, and no other', async () => {
  const server = await customerServer()
  const claiming = (email) => widgetOf(server.user('eve', { info: { email } }))
  const eve = claiming('eve@example.com')
  const [ticket, other] = [await eve.ask('Answered'), await eve.ask('Private')]
  const answer = () =>
    server.request('POST', `/api/v2/tickets/${ticket.id}/messages`, {
      body: { body: 'Try this.', author: 'agent' },
    })
  const renew = () =>
    browserOn(server).post(`/help/sign-in?ticket=${ticket.id}`, { email: 'eve@example.com' })
  const browser = browserOn(server)

  for (const cause of [answer, renew]) {
    browser.cookies.clear()
    const page = await browser.submit(await browser.get((await mailAfter(server, cause)).link))
    expect(page.text).toContain('Try this.')
    for (const path of [
      `/help?ticket=${ticket.id}`,
      '/help/new',
      `/help/tickets/${other.id}?ticket=${ticket.id}`,
    ]) {
      expect((await browser.get(path)).path, path).toContain('/help/sign-in')
    }
  }
  expect((await browser.post(`/help/tickets/${ticket.id}`, { body: 'Thanks' })).text).toContain(
    'Thanks',
  )
  expect(await server.contacts()).toMatchObject([{ email: null }])

  await claiming('eve@example.org').poll()
  expect((await browser.get(`/help/tickets/${ticket.id}`)).path).toContain('/help/sign-in')
})
