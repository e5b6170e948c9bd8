import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { EVERYONE } from '#shared/notifications/audience'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { tellUser } from '../../../src-server/notifications/notices/tell-user'
import { composer } from '../../support/broadcasts'
import { colleagueConsole, syncInTurn, testConsole, twoConsoles } from '../../support/console'
import { addUser } from '../../support/server'
import { runDueJobs } from '../../support/sync-caller'
import { bellOf, operatorConsole } from '../operator/support'
import { rowsOf } from './support'

async function tell(server, userId, company) {
  server.clock.advance(MINUTE)
  const notice = { userId, code: company, key: 'company_created', params: { company } }
  await server.company.write(SYSTEM, (transaction) => tellUser.enqueue(transaction, notice))
  await runDueJobs(server)
}

const inLanguages = (titles) =>
  Object.entries(titles).map(([locale, title]) => ({ locale, title, preview: '', body: '' }))

async function operatedServer() {
  const { server, marta, omar } = await twoConsoles()
  const olga = await operatorConsole(server)
  return {
    server,
    marta,
    omar,
    olga,
    titlesOf: async (desk) =>
      (await bellOf(server, desk)).entries.map(({ notice }) => notice.params.title),
    async broadcast(titles, options = {}) {
      const news = composer(olga)
      await news.create({ wordings: inLanguages(titles), ...options })
      await news.add('send')
      await olga.sync()
      return news
    },
    async describe({ id }, fields) {
      await olga.sync()
      await olga.add('contact.update', { contactId: id, ...fields })
      await olga.sync()
    },
  }
}

test("the bell has the company's and the platform's notices in one order, and reads offline reach each", async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await tell(server, omar.id, 'First')
  server.clock.advance(MINUTE)
  await marta.change('ticket.assign', ticket, { assigneeId: omar.id })
  await syncInTurn(marta, omar)
  await tell(server, omar.id, 'Third')

  const { entries, unread } = await bellOf(server, omar)
  const page = (number) => omar.query('inbox.page', { page: number, size: 2, now: server.clock() })
  expect(unread).toBe(3)
  expect(entries.map(({ notice }) => notice.params.company)).toEqual(['Third', undefined, 'First'])
  expect((await page(2)).entries).toEqual([entries[2]])
  expect((await bellOf(server, marta)).total).toBe(0)

  await omar.goOffline()
  await omar.command('inbox.read', { companyId: entries[0].companyId, itemId: entries[0].id })
  expect((await page(1)).unread).toBe(2)
  await omar.command('inbox.readAll')
  await tell(server, omar.id, 'Fourth')
  omar.restart()
  expect((await page(1)).unread).toBe(0)

  await omar.goOnline()
  await omar.sync()
  expect(await bellOf(server, omar)).toMatchObject({ total: 4, unread: 1 })
  const elsewhere = await testConsole(server, { email: 'omar@example.com' })
  expect(await bellOf(server, elsewhere)).toMatchObject({ total: 4, unread: 1 })
})

test('a user without a company sees each notice once', async () => {
  const { server } = await twoConsoles()
  const { id, email } = await addUser(server.store, 'Lea')
  await tell(server, id, 'Acme')
  expect(await bellOf(server, await testConsole(server, { email }))).toMatchObject({
    total: 1,
    unread: 1,
    entries: [{ companyId: PLATFORM.id }],
  })
})

test("an operator's broadcast reaches users in their language, follows corrections, and counts their reads", async () => {
  const { server, marta, omar, olga, broadcast, describe, titlesOf } = await operatedServer()
  await describe(omar, { locale: 'de-AT' })
  const news = await broadcast({ en: 'Upgrade tonight', de: 'Wartung heute' })
  expect([await titlesOf(marta), await titlesOf(omar), await titlesOf(olga)]).toEqual([
    ['Upgrade tonight'],
    ['Wartung heute'],
    [],
  ])
  expect(marta.hasOnDisk('Wartung')).toBe(false)

  await marta.goOffline()
  await marta.command('inbox.readAll')
  const readAt = server.clock()
  const correction = {
    locale: 'en',
    title: 'Upgrade at 22:00',
    replaces: { title: 'Upgrade tonight' },
  }
  await news.add('correct', correction)
  await olga.sync()
  await marta.goOnline()
  expect(await titlesOf(marta)).toEqual(['Upgrade at 22:00'])
  expect((await bellOf(server, marta)).entries).toMatchObject([{ readAt }])

  for (let round = 0; round < 3; round++) {
    server.clock.advance(MINUTE)
    await runDueJobs(server)
  }
  const platform = { company: server.store.company(PLATFORM.id) }
  expect(await rowsOf(platform, 'broadcastStatistics')).toMatchObject([{ received: 2, read: 1 }])

  expect(await titlesOf(await colleagueConsole(server, 'Lea'))).toEqual(['Upgrade at 22:00'])
  await news.add('withdraw')
  await olga.sync()
  expect([await titlesOf(marta), await titlesOf(omar)]).toEqual([[], []])
})

test('a broadcast reaches only its audience, between its start and its end, and more on a resend', async () => {
  const { server, marta, omar, olga, broadcast, describe, titlesOf } = await operatedServer()
  await describe(marta, { country: 'PL' })
  const now = server.clock()
  const news = await broadcast(
    { en: 'Prices in złoty' },
    {
      audience: { ...EVERYONE, countries: ['PL'] },
      visibleFrom: now + HOUR,
      visibleUntil: now + DAY,
    },
  )
  await tell(server, marta.id, 'Acme')
  expect((await bellOf(server, marta)).total).toBe(1)
  expect(marta.hasOnDisk('Prices in')).toBe(false)

  await marta.goOffline()
  await marta.command('inbox.readAll')
  server.clock.advance(HOUR)
  await marta.goOnline()
  expect(await bellOf(server, marta)).toMatchObject({ total: 2, unread: 1 })

  await describe(omar, { country: 'PL' })
  expect(await titlesOf(omar)).toEqual([])
  await news.add('resend')
  await olga.sync()
  expect(await titlesOf(omar)).toEqual(['Prices in złoty'])

  await omar.goOffline()
  server.clock.advance(DAY)
  expect(await titlesOf(omar)).toEqual([])
})

test('a pull of the platform that finds nothing new wakes nobody', async () => {
  const { server, marta, broadcast, titlesOf } = await operatedServer()
  await broadcast({ en: 'News' })
  await titlesOf(marta)
  await marta.command('inbox.readAll')
  await titlesOf(marta)

  const writes = []
  server.store.onQuery(
    (sql) => /^(insert|update|delete).*"(counters|recipients)"/.test(sql) && writes.push(sql),
  )
  expect(await titlesOf(marta)).toEqual(['News'])
  expect(writes).toEqual([])
})
