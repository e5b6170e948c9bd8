import { expect, test } from 'vitest'
import { customerServer } from '../../support/customers'
import { addCompany } from '../../support/server'
import { queued, queuedReply, syncCaller } from '../../support/sync-caller'
import { browserOn, ESCAPED, LIVE_MARKUP, MARKUP } from './support'

async function roadmapServer() {
  const server = await customerServer()
  const marta = await syncCaller(server)
  async function publish(title, plan = {}, fields = {}) {
    const ticket = await server.openTicket({ title, ...fields })
    const ticketId = ticket.id
    await marta.push(
      queued('ticket.classify', { ticketId, classification: 'feature_request' }),
      queued('ticket.setVisibility', { ticketId, visibility: 'public' }),
      queued('ticket.plan', { ticketId, ...plan }),
    )
    return ticket
  }
  return { server, marta, publish, reader: browserOn(server) }
}

test('the roadmap has the public tickets in their lanes, each under an anchor', async () => {
  const { server, publish, reader } = await roadmapServer()
  await publish('An idea')
  await publish('Being built', { progress: 'in_progress' })
  await publish('Coming', { scheduledFor: '2026-04-01' })
  await publish('Done', { progress: 'completed' })
  await server.openTicket({ title: 'Private' })
  await addCompany(server.store, 'Globex')

  const { html, text } = await reader.get('/c/acme/roadmap')

  expect(text).toMatch(
    /Now .* Being built .* Next .* Coming .* Apr 1, 2026 Shipped .* Done .* Ideas .* An idea/,
  )
  expect(html.match(/(?<=id=")ticket-\d+/g)).toEqual([
    'ticket-2',
    'ticket-3',
    'ticket-4',
    'ticket-1',
  ])
  expect(html).toContain('href="/c/acme/features/1"')
  for (const path of ['5', '99999999999999', '1e0', 'x']) {
    expect((await reader.get(`/c/acme/features/${path}`)).status, path).toBe(404)
  }
  expect((await reader.get('/c/globex/features/1')).status).toBe(404)
})

test('a feature’s page has its text and votes, and neither its author nor a reply', async () => {
  const { server, marta, publish, reader } = await roadmapServer()
  const ticket = await publish(MARKUP, {}, { body: `**As typed** ${MARKUP}` })
  await marta.push(queuedReply(ticket, 'A private answer'))
  for (const id of ['u1', 'u2']) await server.user(id).request('POST', '/api/v1/tickets/1/vote')

  const { html, text } = await reader.get('/features/1')

  expect(text).toMatch(/Ideas 2 votes \*\*As typed\*\*/)
  expect(html).toContain(ESCAPED)
  expect(html + (await reader.get('/roadmap')).html).not.toMatch(LIVE_MARKUP)
  expect(html).not.toMatch(new RegExp(`jonas|marta|private answer|${ticket.id}`, 'i'))
  expect((await reader.get('/features/1?lang=pl')).text).toContain('2 głosy')
})

test('a page allows no script, works on plain http, and finds its styles and fonts', async () => {
  const reader = browserOn(await customerServer())

  const { html, headers } = await reader.get('/roadmap')
  const styles = await reader.get(/href="(\/assets[^"]*)"/.exec(html)[1])

  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; style-src 'self';/)
  expect(headers.get('content-security-policy')).not.toMatch(/script|unsafe|upgrade/)
  expect(styles.html).toContain('prefers-color-scheme')
  const fonts = styles.html.match(/inter-[\w-]+\.woff2/g)
  expect(fonts).toHaveLength(3)
  for (const font of fonts) expect((await reader.get(`/assets/${font}`)).html).toMatch(/^wOF2/)
})

test('a wrong address or a failure is a page in the reader’s language, except in the API', async () => {
  const server = await customerServer()
  const reader = browserOn(server, { 'accept-language': 'de' })

  for (const path of ['/roadmap/x', '/help/x/y', '/features', '/c/nobody/roadmap', '/c/nobody']) {
    expect(await reader.get(path), path).toMatchObject({
      status: 404,
      text: expect.stringContaining('Seite nicht gefunden'),
    })
  }
  expect(await reader.get('/features/%zz')).toMatchObject({
    status: 400,
    text: expect.stringContaining('nicht gelesen'),
  })
  expect((await reader.get('/roadmap/?lang=pl')).path).toBe('/roadmap?lang=pl')
  expect((await server.request('GET', '/api/v2/help')).body.code).toBe('no-such-route')

  reader.cookies.clear()
  await server.store.acrossCompanies.schema.alterTable('tickets').renameTo('lost').execute()
  expect(await reader.get('/roadmap')).toMatchObject({
    status: 500,
    text: expect.stringContaining('schiefgegangen'),
  })
})
