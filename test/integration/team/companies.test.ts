import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { problemsFrom, testConsole } from '../../support/console'
import { addCompany, OWNER, testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { memberWith, person, rosterOf, subjectsFor, visit } from '../../support/team'

const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

async function tablesHolding({ acrossCompanies: db }, companyId) {
  const holding = []
  for (const { name, columns } of await db.introspection.getTables()) {
    if (!columns.some((column) => column.name === 'company_id')) continue
    const query = sql`select 1 from ${sql.table(name)} where company_id = ${companyId} limit 1`
    if ((await query.execute(db)).rows.length > 0) holding.push(name)
  }
  return holding
}

test('a user creates a company, and gives it a name, a country and a logo', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const created = await marta.call('company.create', { name: 'Globex', time_zone: 'Asia/Tokyo' })
  expect(await subjectsFor(server, OWNER)).toEqual(['Globex has been created'])
  await marta.command('account.switchCompany', created)
  await marta.sync()
  await marta.add('company.update', { companyId: created.id, name: 'Globex KK', country: 'jp' })

  const setLogo = (dataUrl) => problemsFrom(marta.call('company.setLogo', { data_url: dataUrl }))
  const logo = `data:image/png;base64,${PNG}`
  const svg = btoa('<svg xmlns="http://www.w3.org/2000/svg"/>')
  for (const other of [
    `data:image/svg+xml;base64,${svg}`,
    `data:image/png;base64,${svg}`,
    `data:image/webp;base64,${PNG}`,
  ]) {
    expect(await setLogo(other)).toEqual([{ code: 'invalid-image', field: 'data_url' }])
  }
  expect(await setLogo(logo)).toEqual([])
  await marta.sync()
  expect((await rosterOf({ company: server.store.company(created.id) })).company).toMatchObject({
    name: 'Globex KK',
    slug: 'globex',
    country: 'JP',
    timeZone: 'Asia/Tokyo',
    ownerId: marta.id,
  })
  expect((await marta.query('company.directory')).logo).toBe(logo)
  await marta.call('company.removeLogo')
  expect((await marta.query('company.directory')).logo).toBeNull()
})

test('a deleted company is unreachable at once, and then purged from every table', async () => {
  const server = await testServer()
  const { store, company } = server
  server.clock.advance(1)
  const globex = await addCompany(store, 'Globex', 'gus@example.com')
  const omar = await memberWith(server, 'Omar')
  const marta = await testConsole(server)
  await server.openTicket()
  const { url } = await marta.call('invitations.create', { email: 'lena@example.com' })
  await sql`create table added_later (company_id text not null)`.execute(store.acrossCompanies)
  const rows = [...Array(4500).fill(company.id), globex.id].map((companyId) => ({ companyId }))
  await store.acrossCompanies.insertInto('addedLater').values(rows).execute()
  await runDueJobs(server)
  const globexHas = await tablesHolding(store, globex.id)

  expect(await omar.tries('DELETE', 'company', { name: 'Acme' })).toBe('owner-only')
  expect(await problemsFrom(marta.call('company.delete', { name: 'acme' }))).toEqual([
    { code: 'confirmation-differs', field: 'name' },
  ])
  await marta.call('company.delete', { name: 'Acme' })
  expect((await marta.query('account.state')).account.company.id).toBe(PLATFORM.id)
  expect(await omar.tries('GET', 'tickets')).toBe('no-membership')
  expect((await server.request('GET', '/api/v2/tickets')).status).toBe(401)
  expect((await visit(url)).status).toBe(404)

  await runDueJobs(server)
  expect(await tablesHolding(store, company.id)).toEqual([])
  expect(await tablesHolding(store, globex.id)).toEqual(globexHas)
  expect((await mailFiles(server)).map(({ subject }) => subject)).toEqual([
    'Acme has been deleted',
    'Acme has been deleted',
  ])
})

test('no address of a deleted default company ever leads to another', async () => {
  const server = await testServer()
  server.clock.advance(1)
  const globex = await addCompany(server.store, 'Globex', 'gus@example.com')
  const gus = await person(server, 'gus@example.com', globex.id)
  const statuses = (prefix) =>
    Promise.all(
      ['/help', '/api/v1/announcements'].map(
        async (path) => (await visit(server.url + prefix + path)).status,
      ),
    )
  expect(await statuses('')).toEqual([200, 401])

  await (await person(server)).send('DELETE', 'company', { name: 'Acme' })
  expect((await gus.send('POST', 'companies', { name: 'Acme' })).body.slug).toBe('acme-2')
  expect(await statuses('')).toEqual([404, 404])
  expect(await statuses('/c/acme')).toEqual([404, 404])
  expect(await statuses('/c/globex')).toEqual([200, 401])
})

test('an API key is shown once, holds what was chosen, and stops when it is revoked', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  server.clock.advance(1)
  const { id, key } = await marta.call('apiKeys.create', {
    name: 'Reports',
    permissions: ['tickets.view'],
  })
  const status = async (path) =>
    (await server.request('GET', `/api/v2/${path}`, { token: key })).status
  expect([await status('tickets'), await status('segments'), await status('api-keys')]).toEqual([
    200, 403, 403,
  ])
  const listed = await marta.call('apiKeys.list')
  expect(listed.data.map(({ name }) => name)).toEqual(['Shop', 'Reports'])
  expect(JSON.stringify(listed)).not.toContain(key)

  await marta.call('apiKeys.revoke', { id })
  expect(await status('tickets')).toBe(401)
  expect((await marta.call('apiKeys.list')).data).toMatchObject([{ name: 'Shop' }])
})
