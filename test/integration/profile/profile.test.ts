import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { tellUser } from '../../../src-server/notifications/notices/tell-user'
import { findRow } from '../../../src-server/sync/row-codec'
import { bodiesOnServer, problemsFrom, testConsole, twoConsoles } from '../../support/console'
import { addCompany, testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { heardEvents } from './support'

const userAt = async (desk) => (await desk.query('account.state')).account.user
const memberAt = async (desk, { id }) =>
  (await desk.query('company.directory')).members.find((member) => member.id === id)

test('a new name reaches the colleagues, every other company and the operators’ contact', async () => {
  const { server, marta, omar } = await twoConsoles()
  const globex = await addCompany(server.store, 'Globex')
  const details = { name: 'Marta Nowak', phone: '+48 22 123 45 67', country: 'PL' }
  const events = heardEvents()

  await marta.call('profile.update', { ...details, country: 'pl' })
  await marta.call('profile.update', { name: details.name })
  await omar.sync()

  expect(await userAt(marta)).toMatchObject(details)
  expect((await memberAt(omar, marta)).name).toBe('Marta Nowak')
  expect((await findRow(globex.db, 'member', marta.id)).name).toBe('Marta Nowak')
  expect(await findRow(server.store.company(PLATFORM.id).db, 'contact', marta.id)).toMatchObject({
    name: 'Marta Nowak',
    country: 'PL',
  })
  expect(events.filter(({ type }) => type === 'user.profileChanged')).toMatchObject([
    { before: { name: 'Marta Kowal', phone: null }, after: details },
  ])
  expect(
    await problemsFrom(marta.call('profile.update', { name: ' ', phone: 'call me' })),
  ).toMatchObject([
    { field: 'name', code: 'required' },
    { field: 'phone', code: 'invalid-phone' },
  ])
})

test('a blocked user can choose a language, in which mail then comes, but not another name', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const users = server.store.acrossCompanies.updateTable('users').where('id', '=', marta.id)
  await users.set({ blockedAt: server.clock() }).execute()

  await marta.call('profile.setLanguage', { locale: 'de' })

  expect(await userAt(marta)).toMatchObject({ locale: 'de', state: 'blocked' })
  expect(await problemsFrom(marta.call('profile.update', { name: 'Mallory' }))).toMatchObject([
    { code: 'user-blocked' },
  ])
  const params = { company: 'Zed', name: 'Olga' }
  const notice = { userId: marta.id, code: 'c', key: 'company_deleted', params }
  await server.company.write(SYSTEM, (transaction) => tellUser.enqueue(transaction, notice))
  await runDueJobs(server)
  const mail = (await mailFiles(server)).find(({ subject }) => subject.includes('Zed'))
  expect(mail.headers.get('content-language')).toBe('de')
})

test('a default page is chosen offline, and holds for one member in one company', async () => {
  const { server, marta, omar } = await twoConsoles()
  const globex = await addCompany(server.store, 'Globex')
  await marta.goOffline()

  await marta.add('member.setDefaultPage', { page: 'roadmap' })
  expect((await memberAt(marta, marta)).defaultPage).toBe('roadmap')
  await marta.goOnline()
  await marta.sync()

  const defaultIn = async ({ db }, { id }) => (await findRow(db, 'member', id)).defaultPage
  expect(await defaultIn(server.company, marta)).toBe('roadmap')
  expect(await defaultIn(server.company, omar)).toBeNull()
  expect(await defaultIn(globex, marta)).toBeNull()
})

test('only its user can revoke a device, which then asks for the password and keeps its work', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const laptop = await testConsole(server)
  await laptop.reply(ticket, 'Written on the train.')
  const { devices } = await marta.call('devices.list')
  const [, { id }] = devices

  expect(devices).toMatchObject([
    { current: true, address: '127.0.0.1', signed_in_at: '2026-03-02T09:00:00.000Z' },
    { current: false },
  ])
  expect(await problemsFrom(omar.call('devices.revoke', { id }))).toMatchObject([
    { code: 'device-not-found' },
  ])
  await marta.call('devices.revoke', { id })
  await server.openTicket({ title: 'After the revocation' })
  await laptop.sync()

  expect((await marta.call('devices.list')).devices).toMatchObject([{ current: true }])
  expect(await laptop.status()).toMatchObject({ connection: 'expired', pending: 1 })
  expect(await laptop.titles()).toEqual(['Wrong VAT number'])
  await laptop.command('account.signOut')
  await laptop.signIn()
  await laptop.sync()
  expect(await bodiesOnServer(server, ticket)).toContain('Written on the train.')
})
