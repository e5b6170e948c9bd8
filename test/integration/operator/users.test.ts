import { randomUUID } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { PLATFORM } from '#shared/companies/platform'
import { MINUTE } from '#shared/time/clock'
import { addContacts } from '../../support/broadcasts'
import {
  bodiesOnServer,
  colleagueConsole,
  problemsFrom,
  testConsole,
  twoConsoles,
} from '../../support/console'
import { addCompany, addMember, addUser, OPERATOR, testServer } from '../../support/server'
import { operatorConsole } from './support'

const accountOf = async (desk) => (await desk.query('account.state')).account
const codesFrom = async (call) => (await problemsFrom(call)).map(({ code }) => code)
const eventually = (check) => vi.waitFor(check, { timeout: 10_000 })

test('an operator finds users by any words of name or address, by state, and page by page', async () => {
  const server = await testServer()
  for (let count = 0; count < 50; count++) await addUser(server.store, `User${count}`)
  server.clock.advance(MINUTE)
  const { id } = await addUser(server.store, 'Олена Шевченко', 'o_s@example.com')
  const olga = await operatorConsole(server)
  const namesOf = async (filter) => (await olga.call('users.list', filter)).data.map((u) => u.name)

  expect(await olga.call('users.list', { page: 9 })).toMatchObject({
    page: 2,
    total: 53,
    data: { length: 3 },
  })
  for (const search of ['шевченко олена', 'O_S@', '_']) {
    expect(await namesOf({ search })).toEqual(['Олена Шевченко'])
  }
  expect(await namesOf({ search: '%' })).toEqual([])
  const [marta] = (await olga.call('users.list', { search: 'kowal' })).data
  expect(await olga.call('users.read', marta)).toMatchObject({
    company_count: 1,
    last_seen_at: null,
    companies: [{ name: 'Acme', is_owner: true }],
  })
  expect((await olga.call('users.list', { search: 'olga' })).data).toMatchObject([
    { is_operator: true, company_count: 0, last_seen_at: new Date(server.clock()).toISOString() },
  ])

  await olga.call('users.block', { id, reason: 'Spam' })
  await olga.call('users.delete', { id })
  expect([await namesOf({ state: 'blocked' }), await namesOf({ state: 'deleted' })]).toEqual([
    [],
    ['Олена Шевченко'],
  ])
  expect((await olga.call('users.list', { state: 'active' })).total).toBe(52)
  expect(await olga.call('users.restore', { id })).toMatchObject({
    state: 'blocked',
    block_reason: 'Spam',
  })
})

test('only an operator blocks, with a reason; no operator is blocked, and no owner deleted', async () => {
  const { server, marta, omar } = await twoConsoles()
  const olga = await operatorConsole(server)
  const block = (by, { id }, reason = 'Spam') => by.call('users.block', { id, reason })

  expect(await codesFrom(block(marta, omar))).toEqual(['operators-only'])
  expect(await problemsFrom(block(olga, omar, ' '))).toMatchObject([{ field: 'reason' }])
  expect(await codesFrom(block(olga, { id: randomUUID() }))).toEqual(['user-not-found'])
  expect(await codesFrom(block(olga, olga))).toEqual(['operator-protected'])
  expect(await codesFrom(olga.call('users.delete', { id: olga.id }))).toEqual([
    'operator-protected',
  ])
  expect(await problemsFrom(olga.call('users.delete', { id: marta.id }))).toMatchObject([
    { code: 'user-owns-company', params: { company: 'Acme' } },
  ])

  await block(olga, marta)
  await omar.sync()
  expect((await accountOf(omar)).companies).toMatchObject([{ block: 'owner-blocked' }])
})

test('a block reaches a running console, erases every company there, and keeps unsent work for later', async () => {
  const server = await testServer()
  const ticket = await server.openTicket()
  server.clock.advance(MINUTE)
  const other = await addCompany(server.store, 'Borealis', 'bo@example.com')
  await addMember(server.store, other, 'Omar')
  await addContacts({ ...server, company: other }, [{ name: 'Ilse Brandt' }])
  const omar = await colleagueConsole(server, 'Omar', { autoSync: true })
  const olga = await operatorConsole(server)
  const onDisk = () => ['Please correct it.', 'Ilse Brandt'].map(omar.hasOnDisk)
  await eventually(() => expect(onDisk()).toEqual([true, true]))
  await omar.type(ticket, 'Half a note', 'note')

  // The block overtakes his reply on its way to the server.
  const blocked = new Promise((resolve) => {
    omar.network.delayNext('push', () =>
      olga.call('users.block', { id: omar.id, reason: 'Spam' }).then(resolve),
    )
  })
  await omar.reply(ticket, 'On it.')
  await blocked

  await eventually(async () => {
    expect(await accountOf(omar)).toMatchObject({
      user: { state: 'blocked', blockReason: 'Spam' },
      companies: [{ block: 'user-blocked' }, { block: 'user-blocked' }],
    })
    expect(onDisk()).toEqual([false, false])
  })
  expect(await omar.status()).toMatchObject({ pending: 1, drafts: 1 })
  expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.'])

  await olga.call('users.unblock', { id: omar.id })
  await eventually(async () => {
    expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.', 'On it.'])
    expect(await omar.titles()).toEqual(['Wrong VAT number'])
  })
  expect(await omar.draft(ticket, 'note')).toBe('Half a note')
})

test('a console that is only listening learns of a deletion and of its end', async () => {
  const server = await testServer()
  await server.openTicket()
  const { email } = await addMember(server.store, server.company, 'Omar')
  const omar = await testConsole(server, { email, autoSync: true })
  const olga = await operatorConsole(server)

  await olga.call('users.delete', { id: omar.id })
  await eventually(async () => {
    expect([(await accountOf(omar)).user.state, await omar.titles()]).toEqual(['deleted', []])
  })
  await olga.call('users.restore', { id: omar.id })
  await eventually(async () => expect(await omar.titles()).toEqual(['Wrong VAT number']))
})

test("the platform's contacts cannot be added, deleted, merged or readdressed as contacts", async () => {
  const { server, marta } = await twoConsoles()
  const olga = await operatorConsole(server)
  const contactId = marta.id
  for (const [name, args] of [
    ['contact.delete', { contactId }],
    ['contact.update', { contactId, email: 'other@example.com' }],
    ['contact.create', { contactId: randomUUID(), email: 'new@example.com' }],
  ]) {
    expect(await codesFrom(olga.add(name, args)), name).toEqual(['contact-is-user'])
  }

  const { token } = (await server.signIn(OPERATOR)).body
  const options = { token, headers: { [COMPANY_HEADER]: PLATFORM.id } }
  const body = { email: 'marta@example.com' }
  const joined = await server.request('PUT', '/api/v2/contacts/u1', { ...options, body })
  expect(joined.body.code).toBe('contact-is-user')
})
