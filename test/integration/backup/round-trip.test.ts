import { readdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { CHUNK_SIZE } from '#shared/attachments/limits'
import { backUp } from '../../../src-server/backup/back-up'
import { openBackup } from '../../../src-server/backup/read-backup'
import { restore } from '../../../src-server/backup/restore'
import { migrate, migrations } from '../../../src-server/database/migrate'
import { openDemo } from '../../../src-server/demo/open-demo'
import { fileOnDisk } from '../../../src-server/transfer/reading/source-file'
import { bodiesOnServer, testConsole } from '../../support/console'
import { onPostgres } from '../../support/database'
import { bytesOf, upload } from '../../support/files'
import { addCompany, addUser, OWNER, requester, testServer, testStore } from '../../support/server'
import { backupPath, contentsOf, installation, newInstallation, using } from './support'

const AWKWARD = 'Line\u2028break "quoted" \\ 登 👍🏽\n{"totalRows":0}'

async function move(from, to, ...flags) {
  const path = backupPath()
  expect(await from.run('backup', path)).toMatchObject({ code: 0, stderr: '' })
  expect(await to.run('restore', path, ...flags)).toMatchObject({ code: 0, stderr: '' })
  return path
}

test('every row goes from SQLite to the other database and back, under a new epoch', async () => {
  const [first, second, third] = [
    await installation(),
    await newInstallation(),
    await installation(),
  ]
  const server = await testServer({ database: first.database })
  await openDemo(server.store, { tickets: 60, contacts: 250, password: 'long enough' })
  await server.openTicket({ body: AWKWARD })
  await upload(server.request, '/api/v2/attachments', 'scan.bin', bytesOf(CHUNK_SIZE + 1))
  await server.stop()

  const path = await move(first, second)
  await move(second, third)

  const copies = await Promise.all([first, second, third].map((one) => contentsOf(one.database)))
  const identities = copies.map(({ server_identity: [row] }) => JSON.parse(row))
  const [original, ...restored] = copies.map((copy) => ({ ...copy, server_identity: [] }))
  expect('url' in second.database).toBe(onPostgres)
  expect(original.attachment_chunks.length).toBeGreaterThan(2)
  expect(restored).toEqual([original, original])
  expect(new Set(identities.map(({ id }) => id)).size).toBe(1)
  expect(new Set(identities.map(({ epoch }) => epoch)).size).toBe(3)
  expect(readdirSync(dirname(path))).toEqual(['desk.backup'])
  expect(statSync(path).mode & 0o777).toBe(0o600)
})

test('a console brings back by itself what it did after the backup', async () => {
  const [cli, path] = [await newInstallation(), backupPath()]
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  const key = (await cli.run('api-key', 'create')).stdout.trim()
  const running = await cli.serve()
  const request = requester(running.url, key)
  const server = {
    url: running.url,
    clock: Date.now,
    readTicket: async ({ id }) => (await request('GET', `/api/v2/tickets/${id}`)).body,
  }
  const marta = await testConsole(server, { autoSync: true })
  const ticket = await marta.createTicket('In the backup', 'Hello')
  await marta.sync()
  await cli.run('backup', path)
  await marta.note(ticket, 'After the backup')
  const body = { title: 'Gone for good', body: 'Hi', contact: { email: 'jonas@example.com' } }
  await request('POST', '/api/v2/tickets', { body })
  await marta.sync()
  expect(await marta.titles()).toHaveLength(2)

  await running.stop()
  await marta.note(ticket, 'During the restore')
  expect(await cli.run('restore', path, '--force')).toMatchObject({ code: 0 })
  await cli.serve('--port', new URL(running.url).port)

  const eventually = (read) => expect.poll(read, { timeout: 30_000 })
  const bodies = ['Hello', 'After the backup', 'During the restore']
  await eventually(() => bodiesOnServer(server, ticket)).toEqual(bodies)
  await eventually(marta.outbox).toEqual([])
  expect(await marta.titles()).toEqual(['In the backup'])
})

test('a backup has nothing of what is written while it runs', async () => {
  const [source, target, path] = [await newInstallation(), await newInstallation(), backupPath()]
  const writer = await testStore({ database: source.database })
  await addCompany(writer)
  const before = await contentsOf(source.database)

  await using(source.database, (store) => {
    async function* scan(snapshot, table) {
      await addUser(writer, table)
      yield* store.engine.scan(snapshot, table)
    }
    return backUp({ ...store, engine: { ...store.engine, scan } }, path)
  })

  await target.run('restore', path)
  expect((await contentsOf(source.database)).users.length).toBeGreaterThan(50)
  expect(await contentsOf(target.database)).toEqual({
    ...before,
    server_identity: expect.anything(),
  })
})

const later = {
  ...migrations,
  '9000-badges': {
    async up(db) {
      await sql`create table badges (user_id text references users (id), text text)`.execute(db)
      await sql`insert into badges select id, name from users`.execute(db)
      await sql`alter table users rename column phone to mobile`.execute(db)
    },
  },
}

async function restoreLater(database, path) {
  const backup = await openBackup(await fileOnDisk(path), later)
  await using(database, (store) => restore(store, backup, { overwrite: true, known: later }))
  return contentsOf(database)
}

test('an older backup is migrated, a new table is covered, and a newer backup is refused', async () => {
  const [cli, oldPath, newPath] = [await newInstallation(), backupPath(), backupPath()]
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  await using(cli.database, (store) => backUp(store, oldPath, { known: later }))
  await using(cli.database, async (store) => {
    await migrate(store.acrossCompanies, later)
    await sql`update badges set text = 'Gold'`.execute(store.acrossCompanies)
    await backUp(store, newPath, { known: later })
  })

  expect(await restoreLater(cli.database, oldPath)).toMatchObject({
    badges: [expect.stringContaining('"Marta"')],
    users: [expect.stringContaining('"mobile"')],
  })
  expect((await restoreLater(cli.database, newPath)).badges).toEqual([
    expect.stringContaining('"Gold"'),
  ])
  expect((await cli.run('restore', newPath)).stderr).toContain('desk.backup was written by a newer')
  expect((await cli.run('restore', oldPath, '--force')).stderr).toContain('database was written by')
})

test('another program’s table is neither copied nor dropped', async () => {
  const [cli, other] = [await newInstallation(), await installation()]
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  await using(cli.database, ({ acrossCompanies: db }) =>
    sql`create table recipes as select 'Soup' as name`.execute(db),
  )

  await move(cli, other)
  await move(other, cli, '--force')

  expect((await contentsOf(other.database)).recipes).toBeUndefined()
  expect((await contentsOf(cli.database)).recipes).toEqual(['{"name":"Soup"}'])
})
