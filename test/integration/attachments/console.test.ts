import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CHUNK_SIZE, FILES_PER_MESSAGE, SIZE_LIMIT } from '#shared/attachments/limits'
import { SYSTEM } from '#shared/events/domain-event'
import { composerDraftKey } from '#shared/tickets/drafts'
import { DAY, HOUR } from '#shared/time/clock'
import { findRow } from '../../../src-server/sync/row-codec'
import {
  bareConsole,
  bodiesOnServer,
  deskOf,
  oneConsole,
  problemsFrom,
  twoConsoles,
} from '../../support/console'
import { temporaryDirectory } from '../../support/database'
import { bytesOf, download, PNG } from '../../support/files'
import { runDueJobs } from '../../support/sync-caller'

const LOG = bytesOf(2 * CHUNK_SIZE + 10)
const PATIENTLY = { timeout: 20_000 }
const keyOf = (ticket, mode = 'reply') => composerDraftKey(mode, ticket.id)

const attach = (desk, draftKey, name, content) =>
  desk.command('attachments.add', { draftKey, name, data: Buffer.from(content).toString('base64') })

const draftNames = async (desk, draftKey) =>
  (await desk.query('attachments.ofDraft', { draftKey })).map(({ name }) => name)

/** Runs a round, and the uploads that it starts, and the round that follows them. */
async function sendAll(desk) {
  await desk.sync()
  await expect.poll(() => isUploading(desk), PATIENTLY).toBe(false)
  await desk.sync()
}

async function isUploading(desk) {
  const states = (await desk.outbox()).map(({ id }) =>
    desk.query('attachments.upload', { mutationId: id }),
  )
  return (await Promise.all(states)).some((state) => state?.problems.length === 0)
}

/** Each round tries a failed upload again. */
async function sendUntil(desk, changesLeft) {
  await expect.poll(() => desk.sync().then(desk.outbox), PATIENTLY).toHaveLength(changesLeft)
}

async function filesOnServer(server, ticket) {
  const listed = (await server.readTicket(ticket)).messages.flatMap((each) => each.attachments)
  const read = async ({ name, path }) => [
    name,
    (await download(server, path)).bytes.toString('hex'),
  ]
  return Object.fromEntries(await Promise.all(listed.map(read)))
}

async function readLast(desk, ticket) {
  const { id: messageId, attachments } = (await desk.detail(ticket)).messages.at(-1)
  const data = await desk.command('attachments.read', { id: attachments[0].id, messageId })
  return Buffer.from(data, 'base64')
}

async function setGrants({ company }, { id }, grants) {
  const member = await findRow(company.db, 'member', id)
  await company.write(SYSTEM, ({ feed }) => feed.put('member', [{ ...member, grants }]))
}

test('a file survives a restart, a sign-out and taking the reply back, and then arrives', async () => {
  const { server, ticket, marta } = await oneConsole()
  await attach(marta, keyOf(ticket), 'log.bin', LOG)
  await attach(marta, keyOf(ticket, 'note'), 'private.txt', 'A')
  marta.restart()
  expect(await marta.row(ticket)).toMatchObject({ hasDraft: true })
  await marta.command('outbox.undo', { id: await marta.reply(ticket, '') })
  expect(await draftNames(marta, keyOf(ticket))).toEqual(['log.bin'])

  await marta.goOffline()
  await marta.reply(ticket, '')
  expect(await draftNames(marta, keyOf(ticket))).toEqual([])
  expect(await marta.row(ticket)).toMatchObject({ preview: 'log.bin' })
  expect((await readLast(marta, ticket)).equals(LOG)).toBe(true)
  await marta.goOnline()
  await marta.command('account.signOut')
  await marta.signIn()
  await sendAll(marta)

  expect(await filesOnServer(server, ticket)).toEqual({ 'log.bin': LOG.toString('hex') })
  expect(await draftNames(marta, keyOf(ticket, 'note'))).toEqual(['private.txt'])
})

test('a held reply keeps its file after the server has dropped the upload', async () => {
  const { server, ticket, marta } = await oneConsole()
  await attach(marta, keyOf(ticket), 'screen.png', PNG)
  await marta.reply(ticket, 'Like this')
  await server.customerWrites(ticket, 'One more thing')
  await sendAll(marta)
  server.clock.advance(DAY + 2 * HOUR)
  await runDueJobs(server)
  const [held] = await marta.outbox()
  expect(held.state).toBe('held')
  await marta.command('outbox.restore', { ids: await marta.command('outbox.discard', held) })

  await marta.sendAnyway(held)
  await sendAll(marta)

  expect(await filesOnServer(server, ticket)).toEqual({ 'screen.png': PNG.toString('hex') })
})

test("a slow upload lets other tickets' changes pass, and keeps its own ticket's in order", async () => {
  const { server, ticket, marta } = await oneConsole()
  const other = await server.openTicket({ body: 'Other' })
  await marta.sync()
  let release
  marta.network.delayNext('chunks', () => new Promise((resolve) => (release = resolve)))
  await attach(marta, keyOf(ticket), 'log.bin', LOG)
  await marta.reply(ticket, 'First')
  await marta.reply(ticket, 'Second')
  await marta.reply(other, 'Quick')

  await marta.sync()
  await expect.poll(() => release, PATIENTLY).toBeDefined()
  expect(await bodiesOnServer(server, other)).toEqual(['Other', 'Quick'])
  expect(await bodiesOnServer(server, ticket)).toHaveLength(1)
  release()
  await sendAll(marta)

  expect((await bodiesOnServer(server, ticket)).slice(1)).toEqual(['First', 'Second'])
})

test('an upload that is cut goes on where it was', async () => {
  const { server, ticket, marta } = await oneConsole()
  marta.network.failNext('chunks', 'lose-answer', { after: 1 })
  await attach(marta, keyOf(ticket), 'log.bin', LOG)
  await marta.reply(ticket, 'Here')

  await sendUntil(marta, 0)

  expect(marta.network.requestsTo('chunks').map(({ body }) => body.position)).toEqual([0, 1, 2])
  expect(await filesOnServer(server, ticket)).toEqual({ 'log.bin': LOG.toString('hex') })
})

test('an upload that keeps failing says why, gives way, and can be sent again', async () => {
  const { server, ticket, marta } = await oneConsole()
  for (let tries = 0; tries < 20; tries++) marta.network.failNext('chunks', 'unavailable')
  await attach(marta, keyOf(ticket), 'a.txt', 'A')
  await marta.reply(ticket, 'With a file')
  await marta.note(ticket, 'Behind it')

  await sendUntil(marta, 1)
  const [refused] = await marta.outbox()
  expect(refused).toMatchObject({
    state: 'rejected',
    problems: [{ code: 'upload-failed' }, { code: 'server-busy' }],
  })
  marta.network.mend()
  await marta.sendAnyway(refused)
  await sendAll(marta)

  expect((await bodiesOnServer(server, ticket)).slice(1)).toEqual(['Behind it', 'With a file'])
  expect(await filesOnServer(server, ticket)).toEqual({ 'a.txt': '41' })
})

test('an opened file can be read offline, and leaves with the right to see it', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await attach(marta, keyOf(ticket, 'note'), 'secret.txt', 'Salary of the year')
  await marta.note(ticket, '')
  await sendAll(marta)
  await omar.sync()
  await omar.goOffline()
  expect(await problemsFrom(readLast(omar, ticket))).toEqual([{ code: 'needs-connection' }])
  await omar.goOnline()
  await readLast(omar, ticket)
  await omar.goOffline()
  omar.restart()
  expect((await readLast(omar, ticket)).toString()).toBe('Salary of the year')

  await setGrants(server, omar, [])
  await omar.goOnline()
  await omar.sync()

  expect(omar.hasOnDisk('Salary of the year')).toBe(false)
})

test('erasing a contact takes the sent, opened and drafted files off both consoles', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  await attach(marta, keyOf(ticket), 'sent.txt', 'Passport of Jonas')
  await marta.reply(ticket, '')
  await sendAll(marta)
  await attach(marta, keyOf(ticket), 'draft.txt', 'Passport of Jonas')
  await omar.sync()
  await readLast(omar, ticket)

  await marta.add('contact.delete', { contactId: ticket.contact.id })

  for (const desk of [marta, omar]) {
    await desk.sync()
    desk.quit()
    expect(desk.hasOnDisk('Passport of Jonas')).toBe(false)
  }
})

test('a file that is empty, too large or one too many is refused at once', async () => {
  const { ticket, marta } = await oneConsole()
  const refusalOf = async (content) =>
    (await problemsFrom(attach(marta, keyOf(ticket), 'a.bin', content)))[0]?.code

  expect(await refusalOf('')).toBe('attachment-empty')
  expect(await refusalOf(Buffer.alloc(SIZE_LIMIT + 1))).toBe('attachment-too-large')
  for (let count = 0; count < FILES_PER_MESSAGE; count++)
    expect(await refusalOf('A')).toBeUndefined()
  expect(await refusalOf('A')).toBe('too-many-attachments')
})

test('a reply that a copy of the profile has sent already is not taken for a failed upload', async () => {
  const { server, ticket, marta } = await oneConsole()
  await attach(marta, keyOf(ticket), 'screen.png', PNG)
  await marta.reply(ticket, 'Like this')
  const directory = temporaryDirectory()
  marta.restart(() => cpSync(marta.directory, directory, { recursive: true }))
  const copy = await deskOf(bareConsole({ clock: server.clock, directory }))

  await sendAll(marta)
  await sendAll(copy)

  expect(await copy.outbox()).toEqual([])
  expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.', 'Like this'])
})
