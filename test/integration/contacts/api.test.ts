import { expect, test } from 'vitest'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { addCompany, testServer } from '../../support/server'
import { colleague } from '../../support/sync-caller'
import { putContact, seedSegment } from './seed'

const PATH = '/api/v2/contacts/u1'
const faultsOf = ({ status, body }) => [status, ...body.errors.map((e) => `${e.field} ${e.code}`)]

test('a PUT creates a contact, tidies what it is told, and later changes only what it names', async () => {
  const server = await testServer()
  await seedSegment(server.company, 'plan', ['free', 'pro'])
  await seedSegment(server.company, 'role', [], true)
  const externalId = 'shop/7 ü'

  const created = await putContact(server, externalId, {
    email: ' Ana@Example.com',
    name: 'Ana  Souza',
    locale: 'PT_br',
    country: 'br',
    sex: 'female',
    birth_date: '1990-05-17',
    registered_at: '2025-01-01T01:00:00+02:00',
    email_verified: true,
    info: { Shop: 'Lua', Seats: 4, Fax: null },
    segments: { Plan: 'pro', role: ['owner', 'buyer', 'owner'] },
  })

  expect(created.status).toBe(201)
  expect(created.body).toEqual({
    id: expect.any(String),
    number: 1,
    email_is_trusted: true,
    external_id: externalId,
    email: 'ana@example.com',
    name: 'Ana Souza',
    locale: 'pt-BR',
    country: 'BR',
    sex: 'female',
    birth_date: '1990-05-17',
    registered_at: '2024-12-31T23:00:00.000Z',
    last_seen_at: null,
    email_verified: true,
    phone_verified: null,
    muted: false,
    info: { Shop: 'Lua', Seats: '4' },
    segments: { plan: ['pro'], role: ['owner', 'buyer'] },
    created_at: new Date(server.clock()).toISOString(),
  })

  const changed = await putContact(server, externalId, { sex: null, segments: { plan: 'free' } })
  expect(changed.status).toBe(200)
  expect(changed.body).toEqual({ ...created.body, sex: null, segments: { plan: ['free'] } })
  const read = await server.request('GET', `/api/v2/contacts/${encodeURIComponent(externalId)}`)
  expect(read.body).toEqual(changed.body)
  expect((await putContact(server, externalId, read.body)).body).toEqual(read.body)
  const { body: cleared } = await putContact(server, externalId, { info: null, segments: null })
  expect([cleared.info, cleared.segments]).toEqual([{}, {}])
})

test('bad input names each field at fault, and creates nobody', async () => {
  const server = await testServer()
  await seedSegment(server.company, 'plan', ['free'])
  await putContact(server, 'u2', { email: 'ben@example.com' })
  const faults = async (body) => faultsOf(await putContact(server, 'u1', body))

  expect(
    await faults({
      email: 'ana',
      locale: 'Deutsch',
      country: 'Germany',
      birth_date: '1990-02-30',
      last_seen_at: 'yesterday',
      info: { Bio: 'x'.repeat(2001) },
    }),
  ).toEqual([
    422,
    'email invalid-email',
    'locale invalid-locale',
    'country invalid-country',
    'birth_date invalid-date',
    'last_seen_at invalid-date',
    'info.Bio too-long',
  ])
  expect(await faults({ segments: { tier: 'gold' } })).toEqual([
    422,
    'segments.tier unknown-segment',
  ])
  expect(await faults({ segments: { plan: 'pro' } })).toEqual([
    422,
    'segments.plan unknown-segment-value',
  ])
  expect(await faults({ email: 'ben@example.com' })).toEqual([409, 'email email-taken'])
  expect((await server.request('GET', PATH)).status).toBe(404)
})

test('simultaneous PUTs make one contact', async () => {
  const server = await testServer()

  const answers = await Promise.all([1, 2, 3].map(() => putContact(server, 'u1', { name: 'Ana' })))

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201])
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1)
})

test('a contact is read and changed only in its company, and with the permission', async () => {
  const server = await testServer()
  await putContact(server, 'u1', { name: 'Ana' })
  const stranger = await createApiKey(await addCompany(server.store, 'Other'), 'Shop')
  const { token: viewer } = await colleague(server, ['contacts.view'])
  const read = (token) => server.request('GET', PATH, { token })
  const rename = (token) => putContact(server, 'u1', { name: 'Eve' }, { token })

  expect([(await read(stranger)).status, (await rename(stranger)).status]).toEqual([404, 201])
  expect([(await read(null)).status, (await rename(viewer)).status]).toEqual([401, 403])
  expect((await read(viewer)).body.name).toBe('Ana')
})
