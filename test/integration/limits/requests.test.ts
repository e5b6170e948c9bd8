import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { readServerSettings } from '../../../src-server/settings'
import { billingServer } from '../../support/billing'
import { problemsFrom, testConsole } from '../../support/console'
import { customerServer } from '../../support/customers'
import { temporaryDirectory } from '../../support/database'
import { brackets, documented, documentedLimits, listOf, nested, text } from '../../support/limits'
import { addUser, testServer } from '../../support/server'
import { queuedLabel, syncCaller } from '../../support/sync-caller'

const TABLES = [
  'tickets',
  'messages',
  'contacts',
  'segments',
  'tags',
  'notifications',
  'roles',
  'apiKeys',
]
const TICKET = { title: 'Late', body: 'Where is it?', contact: { email: 'ana@example.com' } }
const entries = (count, value) => Object.fromEntries(listOf(count, (index) => [`k${index}`, value]))
const languages = (count) => listOf(count, (index) => `en-${100 + index}`)

/** For each row of the manual, a request of a given size. */
function requestsTo(server, marta) {
  const api = (method, path, body) => server.request(method, `/api/v2/${path}`, { body })
  const own = (method, path, body) => marta.request(method, `/api/v2/${path}`, { body })
  const ticket = (fields) => api('POST', 'tickets', { ...TICKET, ...fields })
  const contact = (body) => api('PUT', `contacts/${randomUUID()}`, body)
  const segment = (values) => api('PUT', `segments/${randomUUID()}`, { values })
  const broadcast = (fields) => api('POST', 'broadcasts', { title: { en: 'News' }, ...fields })
  const notice = (fields) =>
    api('POST', 'notices', {
      contact: { email: 'ana@example.com' },
      key: 'payment_failed',
      params: { amount: '5' },
      ...fields,
    })
  return {
    'Request body': (n) => ticket({ pad: text(n - JSON.stringify({ ...TICKET, pad: '' }).length) }),
    'Nesting of a JSON body': (n) => contact({ info: { deep: nested(n - 2) } }),
    "Nesting of a token's claims": (n) =>
      server.user(`u${n}`, { info: { a: nested(n - 2) } }).poll(),
    'Tickets on a page': (n) => api('GET', `tickets?limit=${n}`),
    'Activity entries on a page': (n) => own('GET', `activity?limit=${n}`),
    'Search of the activity log': (n) => own('GET', `activity?search=${text(n)}`),
    'Mutations in a push': (n) =>
      own('POST', 'sync/push', {
        epoch: marta.epoch,
        mutations: listOf(n, (at) => queuedLabel(`${n} ${at}`)),
      }),
    'Rows of a stream in a pull': (limit) => own('POST', 'sync/pull', { cursors: {}, limit }),
    "Ticket's title": (n) => ticket({ title: text(n) }),
    'Message or note': (n) => ticket({ body: text(n) }),
    "Contact's name": (n) => contact({ name: text(n) }),
    'Email address': (n) => contact({ email: '@example.com'.padStart(n, 'x') }),
    'External id': (n) => api('PUT', `contacts/${'語'.repeat(n)}`, {}),
    "Entries in a contact's info": (n) => contact({ info: entries(n, 'x') }),
    'Name of an info entry': (n) => contact({ info: { [text(n)]: 'x' } }),
    'Value of an info entry': (n) => contact({ info: { bio: text(n) } }),
    'Segment values of a contact': (n) => contact({ segments: { plan: listOf(n, String) } }),
    "Segment's identifier": (n) => api('PUT', `segments/${text(n)}`, {}),
    'Segment value': (n) => segment([text(n)]),
    'Values of a segment': (n) => segment(listOf(n, String)),
    'Title or preview of a broadcast or notice': (n) => broadcast({ title: { en: text(n) } }),
    'Body of a broadcast or notice': (n) => broadcast({ body: { en: text(n) } }),
    'Languages of a broadcast': (n) =>
      broadcast({
        title: Object.fromEntries(['en', ...languages(n - 1)].map((tag) => [tag, 'News'])),
      }),
    'Countries, or languages, in an audience': (n) =>
      broadcast({ audience: { countries: Array(n).fill('DE') } }),
    'Segment values in an audience': (n) =>
      broadcast({ audience: { segments: { tier: listOf(n, String) } } }),
    "User's name": (n) => own('PATCH', 'profile', { name: text(n) }),
    "Notice's code": (n) => notice({ code: text(n) }),
    "Notice's link": (n) => notice({ action_url: 'https://example.com/'.padEnd(n, 'x') }),
    "Role's name": (n) => own('POST', 'roles', { name: text(n), permissions: [] }),
    "API key's name": (n) =>
      own('POST', 'api-keys', { name: text(n), permissions: ['tickets.view'] }),
    "Company's name": (n) => own('POST', 'companies', { name: text(n) }),
  }
}

test('the API takes each value at its limit, and refuses the next without storing it', async () => {
  const server = await customerServer()
  await server.addSegment('plan', [], true)
  await server.addSegment('tier', listOf(documented('Values of a segment').limit, String))
  const counts = () => Promise.all(TABLES.map(async (table) => (await server.rows(table)).length))

  for (const [what, send] of Object.entries(requestsTo(server, await syncCaller(server)))) {
    const { limit, status, code } = documented(what)
    const before = await counts()
    expect.soft(await send(limit + 1), what).toMatchObject({ status, body: { code } })
    expect.soft(await counts(), what).toEqual(before)
    const taken = await send(limit)
    expect.soft(taken.status, `${what}: ${taken.body.detail}`).toBeLessThan(300)
  }
})

const savedReply = (fields) => [
  'savedReply.create',
  { savedReplyId: randomUUID(), name: 'Thanks', locale: 'en', body: 'Thank you.', ...fields },
]
const phrase = (fields) => ['wording.write', { language: 'en', key: 'a', text: 'b', ...fields }]

/** For each row of the manual, a mutation of a given size. */
const CHANGES = {
  'Name of a label or category': (n) => ['tag.create', queuedLabel(text(n)).args],
  'Name of a saved reply': (n) => savedReply({ name: text(n) }),
  'Text of a saved reply': (n) => savedReply({ body: text(n) }),
  'Name of a saved view': (n) => [
    'view.create',
    { viewId: randomUUID(), name: text(n), filter: { view: 'all' } },
  ],
  "Key of a company's message": (n) => phrase({ key: text(n) }),
  "Text of a company's message": (n) => phrase({ text: text(n) }),
  'List of allowed origins': (n, companyId) => [
    'company.configureWidget',
    { companyId, allowedOrigins: 'example.com'.padStart(n) },
  ],
}

test('the console queues each value at its limit for a server that takes it, and not the next', async () => {
  const server = await testServer()
  const marta = await testConsole(server)

  for (const [what, changeOf] of Object.entries(CHANGES)) {
    const { limit, code } = documented(what)
    const change = (size) => changeOf(size, server.company.id)
    const problems = await problemsFrom(marta.add(...change(limit + 1)))
    expect.soft(problems, what).toMatchObject([{ code, params: { limit } }])
    expect.soft(await marta.outbox(), what).toEqual([])
    expect.soft(await problemsFrom(marta.add(...change(limit))), what).toEqual([])
    await marta.sync()
    expect.soft(await marta.outbox(), what).toEqual([])
  }
})

test('an operator’s texts are taken at their limits, and refused past them', async () => {
  const server = await billingServer()
  const { id } = await addUser(server.store, 'Omar')
  const requests = {
    'Reason for blocking a user': (n) =>
      server.operator('POST', `operator/users/${id}/block`, { reason: text(n) }),
    "Payment gateway's response": (n) => server.pay({ gateway_response: text(n) }),
  }

  for (const [what, send] of Object.entries(requests)) {
    const { limit, status, code } = documented(what)
    expect.soft(await send(limit + 1), what).toMatchObject({ status, body: { code } })
    expect.soft((await send(limit)).status, what).toBeLessThan(300)
  }
})

test('a body that would overflow the stack is refused like any other that is too deep', async () => {
  const server = await testServer()
  const raw = `{"info":{"deep":${brackets(100_000)}}}`

  expect((await server.request('PUT', '/api/v2/contacts/ana', { raw })).body.detail).toBe(
    'The data is nested more than 64 levels deep, which is the limit.',
  )
})

test('a refusal names only the first of very many faults', async () => {
  const server = await testServer()
  const body = { segments: entries(20_000, 1) }

  const { errors } = (await server.request('PUT', '/api/v2/contacts/ana', { body })).body
  expect(errors).toHaveLength(documented('Faults named in one refusal').limit)
})

test('headers past their limit are refused', async () => {
  const server = await testServer()
  const { limit, status } = documented('Address and headers, with any token')
  const statusWith = async (length) =>
    (await server.request('GET', '/up', { headers: { 'x-pad': text(length) } })).status

  expect([await statusWith(limit - 1000), await statusWith(limit)]).toEqual([200, status])
})

test.each([
  ['Invitations by one member', 'invitations', (at) => ({ email: `c${at}@example.com` })],
  ['New companies of one user', 'companies', (at) => ({ name: `Shop ${at}` })],
])('%s stop at their rate', async (what, path, bodyOf) => {
  const marta = await syncCaller(await testServer())
  const post = (at) => marta.request('POST', `/api/v2/${path}`, { body: bodyOf(at) })
  const { limit } = documented(what)

  for (let at = 0; at < limit; at++) expect((await post(at)).status).toBe(201)
  expect(await post(limit)).toMatchObject({ status: 429, body: { code: 'too-many-attempts' } })
})

test('each rate that has a setting is listed with its default', () => {
  const limitsWith = (env) => readServerSettings(env, temporaryDirectory()).customers.limits
  const rates = documentedLimits.filter(({ code }) => code?.includes('_PER_'))

  expect(rates).toHaveLength(Object.keys(limitsWith({})).length)
  for (const { code: setting, limit } of rates) {
    expect(limitsWith({ [setting]: String(limit) }), setting).toEqual(limitsWith({}))
    expect(limitsWith({ [setting]: String(limit + 1) }), setting).not.toEqual(limitsWith({}))
  }
})
