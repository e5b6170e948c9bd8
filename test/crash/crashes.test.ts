import { cpSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { CONTACTS_PER_CHUNK } from '../../src-server/notifications/broadcasts/attach'
import { addContacts, broadcastApi, composer, times } from '../support/broadcasts'
import { problemsFrom } from '../support/console'
import { onPostgres } from '../support/database'
import { seedTickets } from '../support/seed-tickets'
import {
  consoleProcess,
  eventually,
  killWhileMigrating,
  serverProcess,
  useRealProcesses,
} from './processes'
import { canMount, smallDisk } from './small-disk'

useRealProcesses()

const TICKETS = 4000
const texts = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix} ${index}`)
const doubles = (all) => all.filter((text, index) => all.indexOf(text) !== index)

async function oneTicket({ server: serverOptions, desk: deskOptions } = {}) {
  const server = await serverProcess(serverOptions)
  const ticket = (await server.openTicket('Hello')).body
  const desk = await consoleProcess(server.url, deskOptions)
  await desk.untilLevel()
  return { server, ticket, desk }
}

/** Starts all the writes at once, and kills when a third are done. Gives those that were. */
function killAmid(all, write, kill) {
  const done = []
  return new Promise((resolve) => {
    const note = (text) => done.push(text) === Math.floor(all.length / 3) && resolve(kill())
    for (const text of all)
      write(text).then(
        () => note(text),
        () => {},
      )
  }).then(() => done)
}

function manyTickets() {
  const fields = texts(TICKETS, 'Parcel').map((title) => ({ title }))
  return serverProcess({ prepare: ({ company }) => seedTickets(company, fields) })
}

/** Settles in the middle of the download, with its progress. */
async function amidDownload(desk) {
  for (;;) {
    const { download } = await desk.status()
    expect(download, 'the download is still under way').not.toBeNull()
    if (download.done > 0) return download.done
  }
}

async function expectAllTickets(desk) {
  await desk.untilLevel()
  expect((await desk.page()).total).toBe(TICKETS)
  await eventually(() => desk.page({ search: 'parcel' })).toMatchObject({ indexing: false })
  for (const number of [1234, 2500, TICKETS - 1]) {
    expect(await desk.search(`"parcel ${number}"`)).toEqual([`Parcel ${number}`])
  }
}

const recipientsOf = async ({ company }) =>
  (await company.db.selectFrom('recipients').select('contactNumber').execute()).length

describe('a console that is killed', () => {
  test('amid writes keeps every note that it had accepted, and sends none twice', async () => {
    const { server, ticket, desk } = await oneTicket()
    const accepted = []
    for (const round of ['a', 'b', 'c']) {
      const write = (text) => desk.note(ticket, text)
      accepted.push(...(await killAmid(texts(30, round), write, desk.killAndRestart)))
    }

    await desk.untilLevel()
    const bodies = await server.bodies()
    expect(bodies).toEqual(expect.arrayContaining(accepted))
    expect(doubles(bodies)).toEqual([])
    expect((await desk.bodies(ticket)).sort()).toEqual(bodies.sort())
  })

  test('amid its first sync goes on from there, with the draft that was typed meanwhile', async () => {
    const desk = await consoleProcess((await manyTickets()).url)
    const reached = await amidDownload(desk)
    const [ticket] = (await desk.page()).tickets
    await desk.type(ticket, 'Half a thought')
    await desk.killAndRestart()

    expect((await desk.status()).download.done).toBeGreaterThanOrEqual(reached)
    await expectAllTickets(desk)
    expect(await desk.draft(ticket)).toBe('Half a thought')
  })

  test('as it sends a broadcast sends it once', async () => {
    const { server, desk } = await oneTicket()
    const news = composer(desk)
    await news.create({ delivery: 'snapshot' })
    await news.add('send')
    await desk.killAndRestart()

    await desk.untilLevel()
    expect(await news.row()).toMatchObject({ sentAt: expect.any(Number), progress: null })
    expect(await recipientsOf(server)).toBe(1)
  })

  test('amid a migration has its outbox as it was', async () => {
    const { server, ticket, desk } = await oneTicket()
    await desk.goOffline()
    await desk.reply(ticket, 'On its way')
    await desk.type(ticket, 'Half a thought')
    await desk.kill()

    await killWhileMigrating({ outbox: desk.file('outbox.db') })

    desk.start()
    await desk.goOnline()
    await desk.untilLevel()
    expect(await desk.draft(ticket)).toBe('Half a thought')
    expect((await server.bodies()).sort()).toEqual(['Hello', 'On its way'])
  })
})

describe('a server that is killed', () => {
  test('amid writes keeps all that it had answered, and takes the rest once', async () => {
    const { server, ticket, desk } = await oneTicket()
    const [notes, openings] = [texts(30, 'Note'), texts(60, 'Opening')]
    async function open(text) {
      const { status } = await server.openTicket(text, { headers: { 'idempotency-key': text } })
      expect(status).toBe(201)
    }
    const noting = Promise.all(notes.map((text) => desk.note(ticket, text)))
    const answered = await killAmid(openings, open, server.kill)

    expect(await server.bodies()).toEqual(expect.arrayContaining(answered))
    await Promise.all([server.start(), noting])
    await Promise.all([...openings.map(open), desk.sync()])
    await desk.untilLevel()
    expect((await server.bodies()).sort()).toEqual(['Hello', ...notes, ...openings].sort())
  })

  test('amid a console’s first sync gives it the rest afterwards', async () => {
    const server = await manyTickets()
    const desk = await consoleProcess(server.url)
    await amidDownload(desk)
    await server.kill()
    await eventually(desk.status).toMatchObject({ connection: 'offline' })

    await server.start()
    await expectAllTickets(desk)
  })

  test('amid a broadcast attaches each of the others afterwards', async () => {
    const server = await serverProcess()
    const everyone = 3 * CONTACTS_PER_CHUNK
    await addContacts(server, times(everyone, {}))
    const api = broadcastApi(server)
    const news = await api.create({ delivery: 'snapshot' })
    await api.act(news, 'send')
    await server.kill()
    expect(await recipientsOf(server)).toBeLessThan(everyone)

    await server.start()
    await eventually(() => api.read(news)).toMatchObject({ attaching: false })
    expect(await recipientsOf(server)).toBe(everyone)
  })

  test('amid a migration starts again with its data', async () => {
    const server = await serverProcess()
    const ticket = (await server.openTicket('Hello')).body
    await server.kill()

    await killWhileMigrating({ database: server.database })

    await server.start()
    expect((await server.request('GET', `/api/v2/tickets/${ticket.id}`)).body).toEqual(ticket)
  })
})

test('a console that pulls while many write ends with every message', async () => {
  const { server, desk } = await oneTicket()
  async function writer(name) {
    const ticket = (await server.openTicket(name)).body
    const path = `/api/v2/tickets/${ticket.id}/messages`
    for (const body of texts(15, name)) await server.request('POST', path, { body: { body } })
    return [ticket, [name, ...texts(15, name)]]
  }

  const written = await Promise.all(texts(8, 'Writer').map(writer))

  for (const [ticket, bodies] of written)
    await eventually(() => desk.bodies(ticket)).toEqual(bodies)
})

describe.runIf(canMount && !onPostgres)('on a full disk', () => {
  const LONG = 'word '.repeat(10_000).trim()

  test('a console says so, keeps its draft and outbox, and goes on once there is room', async () => {
    const disk = await smallDisk()
    const { server, ticket, desk } = await oneTicket({ desk: disk })
    await desk.goOffline()
    await desk.note(ticket, 'Queued')
    await desk.type(ticket, LONG)
    disk.fill()

    expect(await problemsFrom(desk.reply(ticket, LONG))).toEqual([{ code: 'disk-full' }])
    expect(await desk.draft(ticket)).toBe(LONG)
    expect(await desk.bodies(ticket)).toEqual(['Hello', 'Queued'])

    disk.free()
    await desk.reply(ticket, LONG)
    await desk.goOnline()
    await desk.untilLevel()
    expect((await server.bodies()).sort()).toEqual(['Hello', 'Queued', LONG])
    expect(new Set(desk.takeBugs())).toEqual(new Set(['SQLITE_FULL']))
  })

  test('a first sync stops with the reason, and ends once there is room', async () => {
    const disk = await smallDisk()
    const desk = await consoleProcess((await manyTickets()).url, disk)
    await amidDownload(desk)
    disk.fill()
    await eventually(desk.status).toMatchObject({ problem: { code: 'disk-full' } })

    disk.free()
    await expectAllTickets(desk)
    expect(new Set(desk.takeBugs())).toEqual(new Set(['SQLITE_FULL']))
  })

  test('a server fails the write, and the console keeps it until there is room', async () => {
    const disk = await smallDisk()
    async function prepare({ store }) {
      await store.close()
      cpSync(disk.directory, disk.fromOutside, { recursive: true })
    }
    const { server, ticket, desk } = await oneTicket({ server: { ...disk, prepare } })
    const read = () => server.request('GET', `/api/v2/tickets/${ticket.id}`)
    disk.fill()

    await desk.reply(ticket, LONG)
    await eventually(desk.status).toMatchObject({ connection: 'failing', pending: 1, stuck: 0 })
    expect((await read()).body.messages).toHaveLength(1)

    disk.free()
    await desk.sync()
    await desk.untilLevel()
    expect((await read()).body.messages.map(({ body }) => body)).toEqual(['Hello', LONG])
    await server.kill()
    expect(await server.errors()).toContain('database or disk is full')
  })
})
