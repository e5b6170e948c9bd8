import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { sendNotice } from '../../../src-server/notifications/notices/send-notice'
import { findRow } from '../../../src-server/sync/row-codec'
import { customerServer } from '../../support/customers'
import { queued, syncCaller } from '../../support/sync-caller'

const iso = (time) => new Date(time).toISOString()

async function notify(server, contact, fields = {}) {
  const id = randomUUID()
  const notice = { key: 'payment_failed', params: { amount: '€49' }, ...fields }
  await server.company.write(SYSTEM, (transaction) =>
    sendNotice(transaction, { id, code: id, to: { contact }, ...notice }),
  )
  return { id }
}

test('a snapshot reaches those who matched when it was sent, and a resend adds the new ones', async () => {
  const server = await customerServer()
  const from = (id, country) => server.user(id, { info: { country } })
  await from('ana', 'DE').poll()
  await from('ben', 'PL').poll()
  const sent = await server.broadcast('VAT changes', { audience: { countries: ['DE'] } })

  expect(await from('ana', 'FR').titles()).toEqual(['VAT changes'])
  expect(await from('ben', 'DE').titles()).toEqual([])
  expect((await from('ben', 'DE').read(sent)).body.code).toBe('notification-not-found')
  await from('ana', 'FR').read(sent)
  expect(await server.figuresOf(sent)).toEqual({ received: 1, read: 1 })

  await server.request('POST', `/api/v2/broadcasts/${sent.id}/resend`)

  expect([await from('ana', 'FR').unread(), await from('ben', 'DE').unread()]).toEqual([0, 1])
  expect(await server.figuresOf(sent)).toEqual({ received: 2, read: 1 })
})

test('an ongoing broadcast shows while a contact matches, and is received when picked up', async () => {
  const server = await customerServer()
  await server.addSegment('plan', ['free', 'pro'])
  const on = (plan) => server.user('ana', { segments: { plan } })
  const audience = { segments: { plan: 'pro' } }
  await server.putContact('never-here', audience)
  const sent = await server.broadcast('Pro tips', { delivery: 'ongoing', audience })

  expect(await on('free').unread()).toBe(0)
  expect(await server.figuresOf(sent)).toEqual({ received: 0, read: 0 })
  await Promise.all([on('pro').poll(), on('pro').poll(), on('pro').list()])
  expect(await server.figuresOf(sent)).toEqual({ received: 1, read: 0 })

  expect(await on('free').list()).toMatchObject({ data: [], total: 0, unread_count: 0 })
  expect(await on('free').readAll()).toEqual({ marked: 0 })
  expect((await on('free').read(sent)).status).toBe(404)
  expect(await server.figuresOf(sent)).toEqual({ received: 1, read: 0 })
  expect(await on('pro').unread()).toBe(1)
})

test('each of many audiences is judged by itself, and the sender is left out', async () => {
  const server = await customerServer()
  const countries = 'AT BE CH DE DK ES FI FR GB IE IT NL'.split(' ')
  for (const country of countries) {
    await server.broadcast(country, { delivery: 'ongoing', audience: { countries: [country] } })
  }
  const body = { title: { en: 'From Marta' } }
  const { id } = (await server.request('POST', '/api/v2/broadcasts', { body })).body
  await (await syncCaller(server)).push(queued('broadcast.send', { broadcastId: id }))
  const info = { country: 'AT', email: 'marta@example.com', email_verified: true }

  expect(await server.user('marta', { info }).titles()).toEqual(['AT'])
  expect(await server.user('ana', { info: { country: 'NL' } }).titles()).toEqual([
    'From Marta',
    'NL',
  ])
  expect(await server.guest('ib_visitor_1').titles()).toEqual(['From Marta'])
})

test.each(['snapshot', 'ongoing'])(
  'no draft, scheduled, expired or withdrawn %s broadcast shows',
  async (delivery) => {
    const server = await customerServer()
    const ana = server.user('ana')
    await ana.poll()
    const soon = iso(server.clock() + HOUR)
    await server.request('POST', '/api/v2/broadcasts', { body: { title: { en: 'Draft' } } })
    const later = await server.broadcast('Later', { delivery, visible_from: soon })
    await server.broadcast('Brief', { delivery, visible_until: soon })
    await server.broadcast('Lasting', { delivery })
    const mistake = await server.broadcast('Mistake', { delivery })

    expect(await ana.titles()).toEqual(['Mistake', 'Lasting', 'Brief'])
    await server.request('POST', `/api/v2/broadcasts/${mistake.id}/withdraw`)
    expect((await ana.read(later)).status).toBe(404)
    expect(await ana.readAll()).toEqual({ marked: 2 })

    server.clock.advance(HOUR)
    expect(await ana.titles()).toEqual(['Later', 'Lasting'])
    expect(await ana.unread()).toBe(1)
  },
)

test('a broadcast whose recipients are still being attached does not show', async () => {
  const server = await customerServer()
  await server.user('ana').poll()
  const { id } = await server.broadcast('Half way', { delivery: 'snapshot' })
  const progress = { passed: 1, last: 20_000, attached: 1, asOf: server.clock() }
  await server.company.write(SYSTEM, async ({ db, feed }) =>
    feed.put('broadcast', [
      { ...(await findRow(db, 'broadcast', id)), progress, publishedAt: null },
    ]),
  )

  expect(await server.user('ana').list()).toMatchObject({ data: [], unread_count: 0 })
})

test('broadcasts and notices are one list, 25 a page, and each contact’s own', async () => {
  const server = await customerServer()
  const ana = server.user('ana')
  await ana.poll()
  const contact = await server.contactOf('ana')
  for (let count = 0; count < 26; count++) await notify(server, contact)
  await server.broadcast('Everyone')
  server.clock.advance(MINUTE)
  const actionUrl = 'https://shop.example/billing'
  const notice = await notify(server, contact, { type: 'warning', actionUrl })

  const [first, second] = [await ana.list(), await ana.list('?page=2')]

  expect(first).toMatchObject({ page: 1, next_page: 2, total: 28, unread_count: 28 })
  expect(second).toMatchObject({ page: 2, next_page: null })
  expect(first.data).toHaveLength(25)
  expect(second.data.map(({ number }) => number)).toEqual([3, 2, 1])
  expect(first.data.slice(0, 2)).toMatchObject([
    { id: notice.id, kind: 'system', type: 'warning', action_url: actionUrl },
    { kind: 'broadcast', title: 'Everyone', action_url: null },
  ])
  expect(first.data[0].body_html).toContain('€49')
  expect((await ana.inbox('GET', '/recent')).body.data).toEqual(first.data.slice(0, 5))
  expect((await ana.list('?page=0')).errors).toMatchObject([{ field: 'page' }])
  expect(await server.user('ben').titles()).toEqual(['Everyone'])
  for (const id of [notice.id, 28, 'nonsense', '%00']) {
    expect((await server.user('ben').read({ id })).status).toBe(404)
  }

  server.clock.advance(30 * DAY)
  expect(await ana.titles()).toEqual(['Everyone'])
})

test('reading is idempotent, and keeps its first time', async () => {
  const server = await customerServer()
  const ana = server.user('ana')
  await ana.poll()
  const [one, two] = [await server.broadcast('One'), await server.broadcast('Two')]
  await notify(server, await server.contactOf('ana'))
  const first = iso(server.clock())

  expect((await ana.read(one)).body).toMatchObject({ title: 'One', read: true, read_at: first })
  server.clock.advance(MINUTE)
  expect((await ana.read({ id: one.number })).body.read_at).toBe(first)
  expect([await ana.readAll(), await ana.readAll()]).toEqual([{ marked: 2 }, { marked: 0 }])

  expect((await ana.list()).data.at(-1).read_at).toBe(first)
  expect(await ana.unread()).toBe(0)
  expect(await server.figuresOf(two)).toEqual({ received: 1, read: 1 })
})

test('a muted contact has no unread count, but can still look', async () => {
  const server = await customerServer()
  await server.putContact('ana', { muted: true })
  const sent = await server.broadcast('News')

  expect(await server.user('ana').unread()).toBe(0)
  expect((await server.figuresOf(sent)).received).toBe(0)
  expect(await server.user('ana').list()).toMatchObject({
    data: [{ read: false }],
    unread_count: 0,
  })
})

test('text is in the contact’s language, else the browser’s, else the default', async () => {
  const server = await customerServer()
  await server.broadcast('', { title: { en: 'Hello', de: 'Hallo', pl: 'Cześć' } })
  const asking = (language) => ({ headers: { 'accept-language': language } })
  const speaker = (locale) => server.user(locale, { info: { locale } }, asking('pl'))
  const browser = (language) => server.guest('ib_visitor_1', asking(language))

  expect((await speaker('de-AT').list()).data).toMatchObject([{ title: 'Hallo', locale: 'de' }])
  expect(await speaker('fr').titles()).toEqual(['Hello'])
  expect(await browser('fr-CH, de;q=0.5, pl-PL;q=0.8').titles()).toEqual(['Cześć'])
  expect(await browser('de;q=0, *, ??;q=x').titles()).toEqual(['Hello'])
  await notify(server, await server.contactOf('de-AT'))
  expect((await speaker('de-AT').list()).data[0]).toMatchObject({ kind: 'system', locale: 'de' })
})

test('a body becomes HTML in which markup stays text and only safe links are links', async () => {
  const server = await customerServer()
  const body = `**New** <img src=x onerror=alert(1)> [docs](https://shop.example/a?b="c")
[run](javascript:alert(1)) [file](file:///tmp/a) ![pixel](data:image/png;base64,AA==)

| a |
|--:|
| 1 |`
  await server.broadcast('<b>Title</b>', { body: { en: body } })

  const [item] = (await server.user('ana').list()).data

  expect(item).toMatchObject({ title: '<b>Title</b>', body })
  expect(item.body_html).toContain('<strong>New</strong> &lt;img src=x onerror=alert(1)&gt;')
  expect(item.body_html.match(/<\w+ [^>]*>/g)).toEqual([
    '<a href="https://shop.example/a?b=%22c%22" target="_blank" rel="noopener noreferrer">',
  ])
})

test('erasing a contact takes their receipts, notices, claims and anonymous id', async () => {
  const server = await customerServer()
  const sent = await server.broadcast('News')
  const [ana, guest] = [server.user('ana', { info: { name: 'Ana' } }), server.guest('ib_visitor_1')]
  await ana.readAll()
  await guest.readAll()
  await notify(server, await server.contactOf('ana'))
  server.clock.advance(DAY)
  await ana.poll()

  const erasures = (await server.contacts()).map(({ id }) =>
    queued('contact.delete', { contactId: id }),
  )
  await (await syncCaller(server)).push(...erasures)

  for (const table of ['recipients', 'contactClaims', 'anonymousIds', 'visits']) {
    expect(await server.rows(table), table).toEqual([])
  }
  expect(await server.rows('notifications')).toMatchObject([{ id: sent.id }])
  expect(await guest.unread()).toBe(1)
})
