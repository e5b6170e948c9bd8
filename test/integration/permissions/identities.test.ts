import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { presetPermissions } from '#shared/companies/role'
import { SYSTEM } from '#shared/events/domain-event'
import { EVERYONE } from '#shared/notifications/audience'
import { addContacts, broadcastApi, composer, countIn, times } from '../../support/broadcasts'
import { testConsole } from '../../support/console'
import { addMember, testServer } from '../../support/server'
import { setGrants } from '../../support/server-changes'
import { colleague, runDueJobs } from '../../support/sync-caller'

const { communicator } = presetPermissions
const OMAR = 'omar@example.com'
const IDENTITY = ['Zofia', 'zofia@', 'claimed@', 'ext-4711', 'Zanzibar']
const identityIn = (answer) => IDENTITY.filter((word) => JSON.stringify(answer).includes(word))

/** Four contacts in Poland, of whom one is Zofia and one is Omar himself, and one elsewhere. */
async function serverWithContacts() {
  const server = await testServer()
  const [zofia] = await addContacts(server, [
    {
      name: 'Zofia Nowak',
      email: 'zofia@example.com',
      claimedEmail: 'claimed@example.com',
      externalId: 'ext-4711',
      // Long enough to fill pages of its own, which a deletion only marks as free.
      info: times(20, { name: 'passport', value: 'From Zanzibar. '.repeat(60) }),
      country: 'PL',
      locale: 'pl',
      sex: 'female',
      birthDate: '1990-05-17',
      emailVerified: true,
      segments: [{ segment: 'plan', value: 'pro' }],
    },
    { email: OMAR, country: 'PL' },
    ...times(2, { country: 'PL', muted: true }),
    { country: 'DE' },
  ])
  const alias = { id: randomUUID(), contactId: zofia.id }
  await server.company.write(SYSTEM, ({ feed }) => feed.put('contactAlias', [alias]))
  return { server, zofia }
}

async function omarsConsole(server, grants) {
  await addMember(server.store, server.company, 'Omar', grants)
  return testConsole(server, { email: OMAR })
}

test('a communicator counts what the server sends to, and never holds an identity', async () => {
  const { server } = await serverWithContacts()
  const omar = await omarsConsole(server, communicator)
  const audience = { ...EVERYONE, countries: ['PL'] }
  const narrow = { sexes: ['female'], minAge: 18, languages: ['pl'], emailVerified: true }

  const count = await countIn(omar, audience, OMAR)
  const draft = composer(omar)
  await draft.create({ audience })
  await draft.send(count.size, server.clock())
  await omar.sync()
  await runDueJobs(server)
  await omar.sync()

  expect(count).toMatchObject({ size: 3, muted: 2, total: 5 })
  expect((await broadcastApi(server).read(draft)).received).toBe(3)
  expect((await countIn(omar, narrow)).size).toBe(1)
  expect((await countIn(omar, { segments: [{ segment: 'plan', value: 'pro' }] })).size).toBe(1)
  expect(IDENTITY.filter(omar.hasOnDisk)).toEqual([])
})

test('losing the right to view contacts scrubs their identities, and gaining it brings them', async () => {
  const { server, zofia } = await serverWithContacts()
  const omar = await omarsConsole(server, [...communicator, 'contacts.view'])
  const found = async () => (await omar.query('contacts.page', { search: 'zanzibar' })).total
  expect(await found()).toBe(1)
  expect(IDENTITY.filter(omar.hasOnDisk)).toEqual(IDENTITY)

  await setGrants(server, omar, communicator)
  await omar.sync()

  expect([...IDENTITY, 'anzibar', 'nowak'].filter(omar.hasOnDisk)).toEqual([])
  expect(await found()).toBe(0)
  expect((await countIn(omar)).size).toBe(5)

  await setGrants(server, omar, [...communicator, 'contacts.view'])
  await omar.sync()

  expect((await omar.query('contacts.detail', { id: zofia.id })).contact.name).toBe('Zofia Nowak')
  expect((await countIn(omar)).size).toBe(5)
})

test('the reduced view follows changes and deletions, page by page, and has no aliases', async () => {
  const { server, zofia } = await serverWithContacts()
  const omar = await colleague(server, communicator)
  const first = await omar.drain('contacts', { limit: 2 })

  await addContacts(server, [{ ...zofia, number: 1, country: 'UA' }])
  const changed = await omar.drain('contacts', first)
  await server.company.write(SYSTEM, ({ feed }) => feed.remove('contact', zofia.id))
  const deleted = await omar.drain('contacts', changed)

  expect(first.changes.map(({ entity }) => entity)).toEqual(times(5, 'contact'))
  expect(changed).toMatchObject({ reset: false, changes: [{ row: { country: 'UA' } }] })
  expect(deleted).toMatchObject({ reset: false, changes: [{ id: zofia.id, row: null }] })
  expect(identityIn([first, changed, await omar.headStart()])).toEqual([])
})

test('seeing broadcasts and statistics brings no contacts, and recipients without names', async () => {
  const { server } = await serverWithContacts()
  const omar = await colleague(server, ['broadcasts.view', 'statistics.view'])
  const broadcasts = broadcastApi(server)
  const broadcast = await broadcasts.create({ delivery: 'snapshot' })
  await broadcasts.act(broadcast, 'send')
  await runDueJobs(server)

  const { pages } = await omar.pull({ contacts: null, notifications: null, statistics: null })
  const { body } = await omar.request('GET', `/api/v2/broadcasts/${broadcast.id}/recipients`)

  expect(pages.map(({ stream }) => stream)).toEqual(['notifications', 'statistics'])
  expect(identityIn(pages)).toEqual([])
  expect(body.recipients.map(({ contact }) => contact)).toEqual(times(5, null))
})

test('the answer to a change shows nothing that the caller may not read', async () => {
  const { server, zofia } = await serverWithContacts()
  const omar = await colleague(server, ['contacts.edit', 'tickets.create'])
  const body = { title: 'Hello', body: 'Hello', contact: { email: zofia.email } }

  const contact = await omar.request('PUT', '/api/v2/contacts/ext-4711', { body: {} })
  const ticket = await omar.request('POST', '/api/v2/tickets', { body })

  expect(contact.body).toEqual({ id: zofia.id, external_id: 'ext-4711' })
  expect(ticket.body).toEqual({ id: expect.any(String), number: 1 })
})

test('a contact’s notifications name their tickets only to someone who may see those', async () => {
  const server = await testServer()
  const ticket = await server.openTicket()
  const body = { body: 'Done.', author: 'agent' }
  await server.request('POST', `/api/v2/tickets/${ticket.id}/messages`, { body })
  const omar = await colleague(server, ['contacts.view'])
  const path = `/api/v2/receipts?contact_id=${ticket.contact.id}`

  expect((await server.request('GET', path)).body.data[0].title).toContain(ticket.title)
  expect((await omar.request('GET', path)).body).toEqual({ data: [], total: 0 })
})
