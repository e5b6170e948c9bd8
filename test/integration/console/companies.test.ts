import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { newMember } from '#shared/companies/company'
import { permissions } from '#shared/companies/permissions'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { bodiesOnServer, problemsFrom, testConsole } from '../../support/console'
import { addCompany, addUser, OPERATOR, OWNER, testServer } from '../../support/server'
import { removeMember } from '../../support/server-changes'

const PATIENTLY = { timeout: 30_000 }
const accountOf = async (desk) => (await desk.query('account.state')).account

async function switchTo(desk, name) {
  const company = (await accountOf(desk)).companies.find((candidate) => candidate.name === name)
  await desk.command('account.switchCompany', company)
}

/** Omar works at Acme, the older company, and owns Birch. Each has a ticket. */
async function twoCompanies(options = {}) {
  const server = await testServer()
  const ticket = await server.openTicket({ body: 'My passport is from Zanzibar.' })
  const user = await addUser(server.store, 'Omar')
  const member = { ...newMember(user, 0), grants: [...permissions] }
  await server.company.write(SYSTEM, ({ feed }) => feed.put('member', [member]))
  server.clock.advance(1000)
  const birch = await addCompany(server.store, 'Birch', user.email)
  await server.request('POST', '/api/v2/tickets', {
    token: await createApiKey(birch, 'Shop'),
    body: { title: 'Late parcel', body: 'Where is it?', contact: { email: 'ana@example.com' } },
  })
  return { server, ticket, omar: await testConsole(server, { email: user.email, ...options }) }
}

test('a user starts in a company of their own, and each company keeps its own tickets', async () => {
  const { omar } = await twoCompanies()
  expect((await accountOf(omar)).company.name).toBe('Birch')
  expect(await omar.titles()).toEqual(['Late parcel'])

  await switchTo(omar, 'Acme')
  await omar.sync()
  omar.restart()

  expect(await omar.titles()).toEqual(['Wrong VAT number'])
})

test('a switch works offline, and work queued in a company leaves while another is in use', async () => {
  const { server, ticket, omar } = await twoCompanies({ autoSync: true })
  const { serverId } = await accountOf(omar)
  const acme = join(omar.directory, 'accounts', serverId, omar.id, server.company.id, 'cache.db')
  await vi.waitUntil(() => existsSync(acme) && omar.hasOnDisk('Zanzibar'), PATIENTLY)
  await omar.goOffline()

  await switchTo(omar, 'Acme')
  await omar.reply(ticket, 'Written on the train')
  await switchTo(omar, 'Birch')
  omar.restart()
  await omar.goOnline()
  await omar.status()

  await vi.waitFor(
    async () => expect(await bodiesOnServer(server, ticket)).toContain('Written on the train'),
    PATIENTLY,
  )
})

test('someone who is removed from the company in use is moved on, and its cache is erased', async () => {
  const { server, omar } = await twoCompanies()
  await switchTo(omar, 'Acme')
  await omar.sync()
  expect(omar.hasOnDisk('Zanzibar')).toBe(true)

  await removeMember(server, omar)
  await omar.sync()

  expect(await accountOf(omar)).toMatchObject({ company: { name: 'Birch' }, companies: [{}] })
  expect(await omar.titles()).toEqual(['Late parcel'])
  expect(omar.hasOnDisk('Zanzibar')).toBe(false)
})

test('signing out erases the caches of all companies', async () => {
  const { omar } = await twoCompanies()
  await switchTo(omar, 'Acme')
  await omar.sync()

  await omar.command('account.signOut')

  expect(['Zanzibar', 'Late parcel'].filter(omar.hasOnDisk)).toEqual([])
})

test('a user without a company has only their own part of the platform, until they join one', async () => {
  const server = await testServer()
  const user = await addUser(server.store, 'Lena')
  const lena = await testConsole(server, { email: user.email })

  expect((await accountOf(lena)).company.id).toBe(PLATFORM.id)
  expect(await lena.query('company.directory')).toMatchObject({
    permissions: ['inbox.read'],
    members: [],
  })
  expect([OPERATOR, OWNER].filter(lena.hasOnDisk)).toEqual([])

  await server.company.write(SYSTEM, ({ feed }) => feed.put('member', [newMember(user, 0)]))
  await lena.command('account.refresh')

  expect((await accountOf(lena)).company.name).toBe('Acme')
})

test('only an operator can enter a company that is not theirs', async () => {
  const server = await testServer()
  await server.openTicket()
  const acme = { id: server.company.id, name: 'Acme', slug: 'acme' }
  const lena = await testConsole(server, { email: (await addUser(server.store, 'Lena')).email })
  const olga = await testConsole(server, { email: OPERATOR })

  await olga.command('account.switchCompany', acme)
  await olga.sync()
  await olga.command('account.refresh')

  expect(await olga.titles()).toEqual(['Wrong VAT number'])
  expect((await olga.query('company.directory')).permissions).toEqual(permissions)
  expect(await problemsFrom(lena.command('account.switchCompany', acme))).toEqual([
    { code: 'no-membership' },
  ])
})
