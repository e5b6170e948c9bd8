import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openProfile } from '../../src-main/core/profile'
import { startServer } from '../../src-server/server'
import { newInstallation } from '../integration/backup/support'
import { testClock } from '../support/clock'
import { bareConsole, deskOf } from '../support/console'
import { testStore } from '../support/server'
import { FIXTURES, rowCounts, summaryOf, unpack } from './fixture'

/** The server listens on another port than when the fixture was recorded. */
function pointAt(directory, url) {
  const profile = openProfile(directory)
  const signIn = profile.signIn.get()
  profile.signIn.set({ ...signIn, account: { ...signIn.account, server: { kind: 'remote', url } } })
  profile.close()
}

/** A later version may add rows and tables. One that moves rows elsewhere has to say so here. */
async function expectEveryRow(store, { rows }) {
  const counts = await rowCounts(store)
  for (const [table, count] of Object.entries(rows)) {
    expect(counts[table], table).toBeGreaterThanOrEqual(count)
  }
}

async function expectOutboxToArrive({ folder, expected }, store) {
  const running = await startServer(store, { host: '127.0.0.1', port: 0 })
  onTestFinished(() => running.close())
  const directory = join(folder, 'console')
  pointAt(directory, running.url)
  const desk = await deskOf(bareConsole({ clock: store.clock, directory, autoSync: true }))

  await desk.goOnline()

  const isLevel = { connection: 'online', pending: 0, stuck: 1, download: null }
  await expect.poll(desk.status, { timeout: 30_000 }).toMatchObject(isLevel)
  const sent = await store.acrossCompanies.selectFrom('messages').selectAll().execute()
  for (const [, state, body] of expected.console.outbox.filter(([, , body]) => body)) {
    expect(sent.filter((message) => message.body === body)).toHaveLength(state === 'held' ? 0 : 1)
  }
  const { id, attachments } = sent.find(({ body }) => body.startsWith('Grüße'))
  const file = { id: JSON.parse(attachments)[0].id, messageId: id }
  expect(atob(await desk.command('attachments.read', file))).toBe('Turn it off and on.')
}

describe.each(readdirSync(FIXTURES))('what was stored in format %s', (name) => {
  test('opens whole in a console that is offline', async () => {
    const { folder, expected } = unpack(name)
    const clock = testClock(expected.at)
    const desk = await deskOf(bareConsole({ clock, directory: join(folder, 'console') }))

    expect(await summaryOf(desk)).toEqual(expected.console)
    expect(await desk.search('"taken down on the phone"')).toEqual(['By phone'])
  })

  test('opens whole on a server, which takes the old outbox', async () => {
    const fixture = unpack(name)
    const database = { file: join(fixture.folder, 'server.db') }
    const store = await testStore({ database, clock: testClock(fixture.expected.at) })

    await expectEveryRow(store, fixture.expected)
    await expectOutboxToArrive(fixture, store)
  })

  test('is restored whole from a backup, and the old outbox follows', async () => {
    const fixture = unpack(name)
    const { run, database } = await newInstallation()

    expect(await run('restore', join(fixture.folder, 'server.backup'))).toMatchObject({ code: 0 })

    const store = await testStore({ database, clock: testClock(fixture.expected.at) })
    await expectEveryRow(store, fixture.expected)
    await expectOutboxToArrive(fixture, store)
  })
})
