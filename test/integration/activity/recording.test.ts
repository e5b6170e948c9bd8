import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { groups } from '#shared/activity/recordings/recording'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { HOUR, MINUTE } from '#shared/time/clock'
import { billingServer } from '../../support/billing'
import { broadcastApi } from '../../support/broadcasts'
import { oneConsole, testConsole } from '../../support/console'
import { testIpApi } from '../../support/outside-service'
import { addMember, OPERATOR, OWNER, PASSWORD, testServer } from '../../support/server'
import { queuedReply, runDueJobs, syncedServer } from '../../support/sync-caller'
import { atOperatorsDesk, memberWith, person, tokenOf } from '../../support/team'
import { putContact } from '../contacts/seed'
import { mailedLink, NEW_PASSWORD, TWICE } from '../profile/support'
import { importInto, manyRows } from '../transfer/desk'
import { cachedBy, eventsIn, FIREFOX, logOf, openTicketFrom, storedEntries } from './support'

test('a sign-in says who, when and from where, and a failed one is in its user’s log', async () => {
  const server = await testServer()
  await server.signIn(OWNER, 'a wrong guess', { 'user-agent': FIREFOX })
  await server.signIn('nobody@example.com', 'a wrong guess')
  const { token, user } = (await server.signIn()).body
  await server.request('DELETE', '/api/v2/sessions/current', { token })

  const entries = await logOf(await person(server), `group=accounts&actor=${user.id}`)

  expect(eventsIn(entries)).toEqual([
    'user.signInFailed',
    'user.signedIn',
    'user.signedOut',
    'user.signedIn',
  ])
  expect(entries[0]).toMatchObject({
    success: false,
    code: 'wrong-credentials',
    actor: { name: 'Marta Kowal', email: OWNER },
    company: { name: 'Acme' },
    method: 'POST',
    route: '/api/v2/sessions',
    url: '/api/v2/sessions',
    address: '127.0.0.1',
    user_agent: FIREFOX,
    device: { type: 'desktop', system: 'Windows', browser: 'Firefox 128' },
    location: { kind: 'local' },
    created_at: '2026-03-02T09:00:00.000Z',
  })
  const olga = await atOperatorsDesk(server, OPERATOR)
  const failures = await logOf(olga, 'result=failure', 'server-activity')
  expect(failures.map(({ subject }) => subject.name)).toEqual([OWNER, 'nobody@example.com'])
})

test('every group is recorded, with the properties of its events', async () => {
  const server = await billingServer()
  const { id } = await addMember(server.store, server.company, 'Omar', [])
  const marta = await testConsole(server)
  const role = await marta.call('roles.create', { name: 'Night', permissions: ['tickets.view'] })
  await marta.call('roles.update', { id: role.id, permissions: ['contacts.view'] })
  await marta.call('members.giveRole', { id, role_id: role.id })
  await marta.call('apiKeys.create', { name: 'Reports', permissions: ['tickets.view'] })
  await putContact(server, 'u-1', { name: 'Lena Roth' })
  await marta.add('segment.create', { segmentId: randomUUID(), identifier: 'plan' })
  await marta.add('export.contacts', { exportId: randomUUID(), count: 7 })
  await marta.sync()
  await importInto(server.company, manyRows(30))
  await server.openTicket()
  const broadcasts = broadcastApi(server)
  await broadcasts.act(await broadcasts.create(), 'send')
  await server.setTerms({ enabled: true })
  await server.pay()
  await (await person(server, 'omar@example.com')).send('GET', 'activity')

  const entries = await logOf(await atOperatorsDesk(server, OPERATOR), '', 'server-activity')

  const all = (name) => entries.filter(({ event }) => event === name)
  const details = (name) =>
    Object.fromEntries(all(name)[0].properties.map(({ name, value }) => [name, value]))
  expect(new Set(entries.map(({ group }) => group))).toEqual(new Set(groups))
  expect(details('role.changed')).toEqual({ granted: 'contacts.view', withdrawn: 'tickets.view' })
  expect(all('member.roleGiven')).toMatchObject([{ subject: { id, name: 'Omar' } }])
  expect(all('apiKey.created').map(({ subject }) => subject.name)).toEqual(['Shop', 'Reports'])
  expect(all('segment.created')).toMatchObject([{ subject: { name: 'plan' } }])
  expect(all('broadcast.sent')).toMatchObject([
    { actor: { type: 'api-key', name: 'Shop' }, subject: { name: 'News' } },
  ])
  expect(details('contacts.exported')).toEqual({ count: '7' })
  expect(details('payment.recorded')).toEqual({ amount: '€49.00' })
  expect(details('request.refused')).toEqual({ permission: 'activity.view' })
  // An import is one entry, however many rows it has.
  expect(details('tickets.imported')).toEqual({ count: '30' })
  expect([all('ticket.created').length, all('contact.created').length]).toEqual([1, 2])
})

test('a change made offline has both its times, and what it was before and after', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.goOffline()
  await marta.change('ticket.setPriority', ticket, { priority: 'high' })
  await marta.change('ticket.assign', ticket, { assigneeId: marta.id })
  server.clock.advance(2 * HOUR)
  await marta.goOnline()
  await marta.sync()

  const times = { made_at: '2026-03-02T09:00:00.000Z', created_at: '2026-03-02T11:00:00.000Z' }
  expect(await cachedBy(marta, { subject: ticket.id, actor: marta.id })).toMatchObject([
    { ...times, changes: [{ name: 'priority', before: 'standard', after: 'high' }] },
    { ...times, changes: [{ name: 'assignee', before: null, after: 'Marta Kowal' }] },
  ])
})

test('a repeated mutation is recorded once, whether it is applied or rejected', async () => {
  const { server, ticket, marta } = await syncedServer()
  const lastSeenMessageId = (await server.readTicket(ticket)).messages[0].id
  const batch = [
    queuedReply(ticket, 'Done.', { lastSeenMessageId }),
    queuedReply({ id: randomUUID() }, 'To whom?'),
  ]

  await Promise.all([marta.push(...batch), marta.push(...batch)])
  await marta.push(...batch)

  const reader = await person(server)
  expect(await logOf(reader, 'event=ticket.replied')).toHaveLength(1)
  expect(await logOf(reader, 'group=refusals')).toMatchObject([
    { event: 'mutation.rejected', success: false, code: 'ticket-not-found' },
  ])
})

test('an entry is taken back with a transaction that fails', async () => {
  const server = await testServer()
  const failing = server.store.transaction(async (transaction) => {
    await transaction.inCompany(server.company.id, SYSTEM, async ({ emit }) =>
      emit({ type: 'tickets.exported', count: 1 }),
    )
    throw new Error('The disk is full')
  })

  await expect(failing).rejects.toThrow('The disk is full')
  expect(await logOf(await person(server), 'group=transfer')).toEqual([])
})

test('a refusal that is repeated is recorded once an hour, and a stranger’s never', async () => {
  const server = await testServer()
  const omar = await memberWith(server, 'Omar', [])
  for (const wait of [0, MINUTE, HOUR]) {
    server.clock.advance(wait)
    expect(await omar.tries('GET', 'api-keys')).toBe('forbidden')
    await server.request('GET', '/api/v2/api-keys', { token: null })
  }

  const refused = { actor: { name: 'Omar' }, code: 'forbidden', route: '/api/v2/api-keys' }
  expect(await logOf(await person(server), 'group=refusals')).toMatchObject([refused, refused])
})

test('no password, token or key gets in', async () => {
  const server = await testServer()
  const marta = await person(server)
  const { token } = (await server.signIn()).body
  const invitation = await marta.invite()
  await server.openTicket({ title: `My key ${server.key} fails` })
  await server.request('PUT', `/api/v2/contacts/u-1?token=${token}`, { body: {} })
  await server.signIn(OWNER, 'hunter2-mistyped')
  await server.signIn('hunter2-in-the-wrong-field', PASSWORD)
  const { link, browser } = await mailedLink(server, 'password-resets', OWNER)
  await browser.post(link, TWICE)

  const stored = await storedEntries(server)

  expect(stored).toContain('"user.passwordreset"')
  const links = [tokenOf(invitation), tokenOf({ url: new URL(link, server.url) })]
  for (const secret of [PASSWORD, NEW_PASSWORD, 'hunter2', server.key, token, ...links]) {
    expect(stored).not.toContain(secret.toLowerCase())
  }
})

test('erasing a contact erases them from the log, on the server and in the cache', async () => {
  const { server, ticket: kept, marta } = await oneConsole()
  const contact = { email: 'zephyrine@example.com', name: 'Quillfeather' }
  const ticket = await server.openTicket({ title: 'Wolframite', contact })
  const { body: known } = await putContact(server, 'xylograph', contact)
  await putContact(server, 'xylograph', { segments: { unheard: ['of'] } })
  await marta.sync()
  await marta.change('ticket.setTitle', ticket, { title: 'Vermiculite' })
  await marta.sync()
  const personal = /zephyrine|quillfeather|wolframite|xylograph|vermiculite/i
  expect(JSON.stringify(await cachedBy(marta))).toMatch(personal)

  await marta.add('contact.delete', { contactId: known.id })
  await marta.sync()

  expect(await storedEntries(server)).not.toMatch(personal)
  expect(JSON.stringify(await cachedBy(marta))).not.toMatch(personal)
  expect(await cachedBy(marta, { subject: ticket.id })).toMatchObject([
    { event: 'ticket.created', subject: { name: '#2' } },
    { event: 'ticket.changed', actor: { name: 'Marta Kowal' } },
  ])
  expect(await cachedBy(marta, { subject: kept.id })).toMatchObject([
    { subject: { name: '#1 Wrong VAT number' } },
  ])
})

test('a job fills in the location later, with one look-up for an address', async () => {
  const ipApi = await testIpApi()
  const server = await testServer({ env: { ...ipApi.env, TRUST_PROXY: '127.0.0.1' } })
  const marta = await testConsole(server)
  for (const address of ['203.0.113.7', '203.0.113.7', '10.1.2.3']) {
    await openTicketFrom(server, address)
  }
  async function locations() {
    await marta.sync()
    return (await cachedBy(marta, { event: 'ticket.created' })).map(({ location }) => location)
  }
  expect(await locations()).toMatchObject([{ kind: 'pending' }, {}, { kind: 'local' }])

  server.clock.advance(MINUTE)
  await runDueJobs(server)

  const berlin = { kind: 'place', country: 'DE', city: 'Berlin' }
  expect(await locations()).toMatchObject([berlin, berlin, { kind: 'local' }])
  expect(ipApi.requests).toHaveLength(1)
  const query = { event: 'ticket.created', country: 'DE', search: 'berl' }
  expect(await cachedBy(marta, query)).toHaveLength(2)
})

test('a forwarded address does not count from a proxy that is not configured', async () => {
  const server = await testServer()
  await openTicketFrom(server, '203.0.113.7')

  expect(await logOf(await person(server), 'group=tickets')).toMatchObject([
    { address: '127.0.0.1' },
  ])
})

test('retrying a failed job is in the platform’s log', async () => {
  const server = await testServer()
  const job = { id: 'j', name: 'sync.prune', payload: 'null', attempts: 20, lastError: 'Down' }
  await server.company.db.insertInto('jobs').values(job).execute()
  const olga = await atOperatorsDesk(server, OPERATOR)

  await olga.send('POST', `operator/jobs/${server.company.id}/j/retry`)

  expect(await logOf(olga, 'event=job.retried')).toMatchObject([
    { company: { id: PLATFORM.id }, actor: { name: 'Olga' }, properties: [{ value: job.name }] },
  ])
})
