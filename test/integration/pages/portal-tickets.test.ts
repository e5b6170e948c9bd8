import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { DAY, HOUR } from '#shared/time/clock'
import { customerServer } from '../../support/customers'
import { queued, queuedReply, syncCaller } from '../../support/sync-caller'
import { browserOn, ESCAPED, LIVE_MARKUP, MARKUP, signedIn, tokenFor } from './support'

async function helpDesk(env = {}) {
  const server = await customerServer({ env })
  const [browser, marta] = [await signedIn(server), await syncCaller(server)]
  async function open(title, fields = {}) {
    const page = await browser.submit(await browser.get('/help/new'), { title, ...fields })
    return { id: page.path.split('/').at(-1), page }
  }
  async function change({ id }, name, args) {
    const outcomes = await marta.push(queued(name, { ticketId: id, ...args }))
    expect(outcomes).toMatchObject([{ status: 'applied' }])
  }
  const tagId = async (preset) =>
    (await server.rows('tags')).find((tag) => tag.preset === preset).id
  return { server, browser, marta, open, change, tagId }
}

const draftIn = ({ html }) => /<textarea[^>]*>\n(.*)<\/textarea>/s.exec(html)?.[1]

test('a contact opens a ticket, reads the answer and replies, and sees nothing internal', async () => {
  const { server, browser, marta, open, change, tagId } = await helpDesk()
  const category = await tagId('feature_request')
  const ticket = await open(MARKUP, { body: `**Mine** ${MARKUP}`, priority: 'high', category })
  await marta.push(queuedReply(ticket, 'We are **on it**.'))
  await change(ticket, 'ticket.addNote', { messageId: randomUUID(), body: 'Only for us' })
  await change(ticket, 'ticket.addLabel', { tagId: await tagId('complex') })

  const page = await browser.submit(await browser.get(ticket.page.path), { body: 'Thank you' })

  expect(page.text).toMatch(
    /Waiting for us High priority Feature request .*\*\*Mine\*\*.* Marta Kowal .* Thank you/,
  )
  expect(page.html).toContain('<strong>on it</strong>')
  expect(page.html).toContain(ESCAPED)
  expect(page.html + (await browser.get('/help')).html).not.toMatch(LIVE_MARKUP)
  expect(page.html).not.toMatch(/Only for us|complex|marta@/i)
  expect(await server.rows('tickets')).toMatchObject([{ source: 'portal', visibility: 'private' }])
})

test('a form that is sent twice makes one ticket, and one reply', async () => {
  const { server, browser } = await helpDesk()
  const twice = (page, fields) => Promise.all([1, 2].map(() => browser.submit(page, fields)))

  const [first, second] = await twice(await browser.get('/help/new'), { title: 'Hi', body: 'One' })
  await twice(first, { body: 'Two' })

  expect(second.path).toBe(first.path)
  expect((await server.rows('messages')).map(({ body }) => body).sort()).toEqual(['One', 'Two'])
})

test('nobody else can read or answer a ticket, and its number opens nothing', async () => {
  const { server, browser, open } = await helpDesk()
  const { page } = await open('Secret')
  const [other, stranger] = [await signedIn(server, 'u2'), browserOn(server)]

  const answers = [
    await other.get(page.path),
    await other.post(page.path, { body: 'Hello' }),
    await browser.get('/help/tickets/1'),
    await stranger.post(page.path, { body: 'Hello' }),
    await stranger.post('/help/new', { title: 'Hello' }),
  ]

  expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 401, 401])
  expect([...answers, await other.get('/help')].map(({ html }) => html).join()).not.toContain(
    'Secret',
  )
  for (const path of ['/help', '/help/new', page.path]) {
    expect((await stranger.get(path)).path).toMatch(/^\/help\/sign-in/)
  }
  expect(await server.rows('messages')).toHaveLength(1)
})

test('a resolved ticket is listed last, says that a reply reopens it, and goes after a week', async () => {
  const { server, browser, marta, open, change } = await helpDesk()
  const [waiting, answered, resolved] = [
    await open('First'),
    await open('Second'),
    await open('Third'),
  ]
  await marta.push(queuedReply(answered, 'Which one?'))
  await change(resolved, 'ticket.resolve')

  expect((await browser.get('/help')).text).toMatch(
    /First .* Waiting for us .* Second .* Waiting for you .* Third .* Resolved/,
  )
  await change(waiting, 'ticket.resolve')
  const page = await browser.get(waiting.page.path)
  expect(page.text).toContain('a reply reopens it')
  expect((await browser.submit(page, { body: 'Not yet' })).text).toContain('Waiting for us')

  server.clock.advance(7 * DAY)
  const later = await signedIn(server)
  expect((await later.get('/help')).text).not.toContain('Third')
  expect((await later.get(resolved.page.path)).text).toContain('resolved more than a week ago')
  expect(draftIn(await later.submit(resolved.page, { body: 'Too late' }))).toBe('Too late')
})

test('a locked ticket says so, and hands back a reply that was being written', async () => {
  const { browser, open, change } = await helpDesk()
  const ticket = await open('Hi')
  await change(ticket, 'ticket.setLocked', { locked: true })

  const [refused, page] = [
    await browser.submit(ticket.page, { body: 'Wait' }),
    await browser.get(ticket.page.path),
  ]

  expect([refused.status, draftIn(refused), draftIn(page)]).toEqual([409, 'Wait', undefined])
  for (const { text } of [refused, page]) expect(text).toContain('This ticket is locked')
})

test('a new ticket keeps all that was typed after a mistake and after a limit', async () => {
  const { browser, open, tagId } = await helpDesk({ TICKETS_PER_CONTACT_PER_10_MINUTES: '1' })
  const typed = { body: `\n${MARKUP}`, priority: 'low', category: await tagId('billing') }
  const form = await browser.get('/help/new')

  const tooLong = await browser.submit(form, { ...typed, title: 'x'.repeat(256) })
  await open('The one that is allowed')
  const tooMany = await browser.submit(tooLong, { ...typed, title: 'Another' })

  expect([tooLong.status, tooMany.status]).toEqual([422, 429])
  expect(tooLong.html).toMatch(/id="title-problem">This is too long. The limit is 255/)
  expect(tooMany.html).toMatch(/Try again in 10 min.*value="Another"/s)
  for (const page of [tooLong, tooMany]) {
    expect(draftIn(page)).toMatch(/^\n&lt;\/textarea&gt;/)
    expect(page.html.match(/(?<=value=")[\w-]+(?="\s+checked)/g)).toEqual(['low', typed.category])
  }
})

test('text outlives the session, and is sent after signing in again', async () => {
  const { server, browser, open } = await helpDesk()
  const { page } = await open('Hi')
  const form = await browser.get('/help/new')
  server.clock.advance(12 * HOUR)

  const reply = await browser.submit(page, { body: 'A long reply' })
  const ticket = await browser.submit(form, { title: 'New', body: 'A long report' })

  expect([draftIn(reply), draftIn(ticket)]).toEqual(['A long reply', 'A long report'])
  expect(reply.text).toContain('Your session has ended')
  await browser.get(`/help?token=${await tokenFor(server, 'u1')}`)
  expect((await browser.submit(reply, { body: draftIn(reply) })).text).toMatch(
    /You .* A long reply/,
  )
})

test('a form from another site is refused, also on plain http where only its origin is sent', async () => {
  const { server, browser, open } = await helpDesk()
  const { page } = await open('Hi')
  const fields = { title: 'Hello', body: 'Hello', email: 'ola@example.com' }
  const foreign = [
    { 'sec-fetch-site': 'same-site' },
    { origin: 'http://shop.example' },
    { origin: 'null' },
  ]

  for (const path of ['/help/new', page.path, '/help/sign-in', '/help/link', '/help/sign-out']) {
    for (const headers of foreign) {
      expect((await browser.post(path, fields, headers)).status, path).toBe(403)
    }
  }
  expect(await server.rows('messages')).toHaveLength(1)
})

test('where a captcha is configured, a new ticket needs it', async () => {
  const verifier = createServer(async (request, response) => {
    const success = new URLSearchParams(await text(request)).get('response') === 'solved'
    response.end(JSON.stringify({ success }))
  })
  await once(verifier.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => verifier.close())
  const HCAPTCHA_URL = `http://127.0.0.1:${verifier.address().port}`
  const { open } = await helpDesk({ HCAPTCHA_URL, HCAPTCHA_SITE_KEY: 'site', HCAPTCHA_SECRET: 's' })

  const refused = (await open('Hi', { body: 'Typed', 'h-captcha-response': 'wrong' })).page
  const accepted = (await open('Hi', { 'h-captcha-response': 'solved' })).page

  expect([refused.status, draftIn(refused), accepted.status]).toEqual([422, 'Typed', 200])
  expect(refused.html).toMatch(/Please solve the captcha.*data-sitekey="site"/s)
  expect(refused.headers.get('content-security-policy')).toContain(
    'script-src https://hcaptcha.com',
  )
  expect(accepted.headers.get('content-security-policy')).not.toContain('hcaptcha')
})
