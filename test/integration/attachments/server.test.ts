import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { OPAQUE } from '#shared/attachments/file-type'
import { CHUNK_SIZE, MEGABYTE, SIZE_LIMIT } from '#shared/attachments/limits'
import { DAY, HOUR } from '#shared/time/clock'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { customerServer } from '../../support/customers'
import { bytesOf, download, PNG, upload } from '../../support/files'
import { addCompany } from '../../support/server'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'
import { mailAfter } from '../pages/support'

const OWN = '/api/v2/me/attachments'
const DESK = '/api/v2/attachments'
const TICKETS = '/api/v2/me/tickets'

async function desk(env = {}) {
  const server = await customerServer({ env })
  const ola = server.user('u1', { info: { email: 'ola@example.com' } })
  const marta = await syncCaller(server)
  const token = (await server.signIn()).body.token
  const asMarta = (method, path, options) =>
    server.request(method, path, {
      ...options,
      token,
      headers: { 'deskhand-company': server.company.id },
    })
  const open = (ids, fields = {}, who = ola) =>
    who.request('POST', TICKETS, { body: { title: 'Broken', attachment_ids: ids, ...fields } })

  async function agentFile(name, text) {
    return { id: await upload(asMarta, DESK, name, text), name, size: text.length, type: OPAQUE }
  }
  async function write(name, { id: ticketId }, attachments) {
    const args = { ticketId, messageId: randomUUID(), body: '', attachments }
    return (await marta.push(queued(name, args)))[0]
  }
  return { server, marta, ola, open, agentFile, write }
}

test("a contact's file is listed by the API, and served as a download that cannot run", async () => {
  const { server, ola, open } = await desk()
  const page = Buffer.concat([Buffer.from('<script>alert(1)</script>'), bytesOf(CHUNK_SIZE * 2)])
  const ids = [
    await upload(ola.request, OWN, 'Рахунок "1" (50%).html', page),
    await upload(ola.request, OWN, 'screen.txt', PNG),
  ]

  const [message] = (await server.readTicket((await open(ids)).body)).messages
  const [first, second] = await Promise.all(
    message.attachments.map((a) => download(server, a.path)),
  )

  expect(first.bytes.equals(page)).toBe(true)
  expect(first.headers).toMatchObject({
    'content-type': OPAQUE,
    'content-length': String(page.length),
    'content-disposition': `attachment; filename="_______ _1_ (50_).html"; filename*=UTF-8''${encodeURIComponent('Рахунок')}%20%221%22%20%2850%25%29.html`,
    'content-security-policy': "sandbox; default-src 'none'",
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  })
  expect(second).toMatchObject({ bytes: PNG, headers: { 'content-type': 'image/png' } })
})

test('an upload resumes, and a chunk that is repeated or does not fit changes nothing', async () => {
  const { server, ola, open } = await desk()
  const file = { id: randomUUID(), name: 'log.txt', size: CHUNK_SIZE + 2 }
  const begin = (body, who = ola) => who.request('POST', OWN, { body })
  const put = (position, text, who = ola) =>
    who.request('POST', `${OWN}/${file.id}/chunks`, { body: { position, data: btoa(text) } })
  await begin(file)

  expect((await put(1, 'zz')).body.errors).toMatchObject([{ field: 'position' }])
  expect((await put(0, 'short')).body.errors).toMatchObject([{ field: 'data' }])
  await put(0, 'a'.repeat(CHUNK_SIZE))
  await put(0, 'b'.repeat(CHUNK_SIZE))
  expect((await begin(file)).body).toEqual({ received: CHUNK_SIZE })
  expect((await open([file.id])).body.code).toBe('attachment-missing')
  expect((await begin({ ...file, size: 5 })).body.code).toBe('id-taken')
  expect((await begin(file, server.user('u2'))).body.code).toBe('id-taken')
  expect((await put(1, 'yy', server.user('u2'))).body.code).toBe('attachment-missing')
  await put(1, 'zz')
  await open([file.id])

  const { bytes } = await download(server, `${DESK}/${file.id}`)
  expect(bytes.toString()).toBe(`${'a'.repeat(CHUNK_SIZE)}zz`)
})

test('a file has between one byte and 25 MB', async () => {
  const { ola } = await desk()
  const begin = (size) =>
    ola.request('POST', OWN, { body: { id: randomUUID(), name: 'film.mov', size } })

  expect((await begin(SIZE_LIMIT)).status).toBe(200)
  expect((await begin(0)).body.code).toBe('attachment-empty')
  expect(await begin(SIZE_LIMIT + 1)).toMatchObject({
    status: 413,
    body: { detail: expect.stringContaining('“film.mov” is over 25 MB') },
  })
})

test("a note's file, an unsent one and another contact's are not there for a contact", async () => {
  const { server, ola, open, agentFile, write } = await desk()
  const ticket = (await open([])).body
  const [shared, secret] = [await agentFile('guide.pdf', 'A'), await agentFile('fraud.csv', 'B')]
  const unsent = await upload(ola.request, OWN, 'draft.txt', 'C')
  await write('ticket.reply', ticket, [shared])
  await write('ticket.addNote', ticket, [secret])
  const status = async (who, id) => (await who.request('GET', `${OWN}/${id}/chunks/0`)).status
  const rival = await createApiKey(await addCompany(server.store, 'Rival', 'r@example.com'), 'Key')

  const conversation = JSON.stringify((await ola.request('GET', `${TICKETS}/${ticket.id}`)).body)
  expect(conversation).toContain('guide.pdf')
  expect(conversation).not.toContain('fraud.csv')
  expect(await status(ola, shared.id)).toBe(200)
  expect(await status(ola, secret.id)).toBe(404)
  expect(await status(ola, unsent)).toBe(404)
  expect(await status(server.user('u2'), shared.id)).toBe(404)
  expect((await download(server, `${DESK}/${secret.id}`)).status).toBe(200)
  const abroad = await download(server, `${DESK}/${shared.id}`, {
    authorization: `Bearer ${rival}`,
  })
  expect(abroad.status).toBe(404)
})

test("a message takes only its author's uploads, as they are, and only once", async () => {
  const { server, ola, open, agentFile, write } = await desk()
  const ticket = (await open([])).body
  const file = await agentFile('page.html', 'A')
  const hers = { ...file, id: await upload(ola.request, OWN, 'page.html', 'A') }
  const missing = { status: 'rejected', problems: [{ code: 'attachment-missing' }] }

  expect(await write('ticket.reply', ticket, [hers])).toMatchObject(missing)
  expect(await write('ticket.reply', ticket, [{ ...file, type: 'image/png' }])).toMatchObject(
    missing,
  )
  expect(await write('ticket.addNote', ticket, [file])).toMatchObject({ status: 'applied' })
  expect(await write('ticket.reply', ticket, [file])).toMatchObject(missing)
  expect((await open([file.id])).body.code).toBe('attachment-missing')
  expect((await open([hers.id], {}, server.user('u2'))).body.code).toBe('attachment-missing')
  expect((await write('ticket.reply', ticket, [])).problems).toEqual([
    { code: 'required', field: 'body' },
  ])
})

test('a retry sends its files once, and one that was edited adds only what is new', async () => {
  const { server, ola, open } = await desk()
  const [a, b] = [
    await upload(ola.request, OWN, 'a', 'A'),
    await upload(ola.request, OWN, 'b', 'B'),
  ]
  const id = randomUUID()

  for (const ids of [[a], [a], [a, b], [a, b]]) await open(ids, { id })

  const { messages } = await server.readTicket({ id })
  expect(messages.map(({ attachments }) => attachments.map(({ name }) => name))).toEqual([
    ['a'],
    ['b'],
  ])
})

test('a visitor who signs in after attaching can still send', async () => {
  const { server, open } = await desk()
  const id = await upload(server.guest('ib_visitor1').request, OWN, 'a.txt', 'A')

  const answer = await open([id], {}, server.user('u1', {}, { anonymousId: 'ib_visitor1' }))

  expect(answer.body.messages[0].attachments).toMatchObject([{ id }])
})

test('an upload that no message claims is gone after a day', async () => {
  const { server, ola, open } = await desk()
  const sent = await upload(ola.request, OWN, 'sent.txt', 'A')
  await upload(ola.request, OWN, 'left.txt', bytesOf(CHUNK_SIZE + 1))
  await open([sent])

  server.clock.advance(DAY + 2 * HOUR)
  await runDueJobs(server)

  expect(await server.rows('attachments')).toMatchObject([{ id: sent }])
  expect(await server.rows('attachmentChunks')).toMatchObject([{ attachmentId: sent }])
})

test("visitors' uploads have a rate for each address, and a bound for all", async () => {
  const { server } = await desk({ UPLOADS_PER_ADDRESS_PER_HOUR: '2', UNSENT_UPLOADS_MB: '1' })
  const begin = async (visitor, id = randomUUID()) =>
    (await server.guest(visitor).request('POST', OWN, { body: { id, name: 'a', size: 1 } })).body
  const id = randomUUID()

  for (const answer of [await begin('ib_visitor1', id), await begin('ib_visitor2')]) {
    expect(answer).toEqual({ received: 0 })
  }
  expect(await begin('ib_visitor1', id)).toEqual({ received: 0 })
  expect((await begin('ib_visitor3')).code).toBe('too-many-attempts')

  server.clock.advance(HOUR)
  await upload(server.guest('ib_visitor3').request, OWN, 'big', bytesOf(2 * MEGABYTE))
  expect(await server.rows('attachmentChunks')).toHaveLength(MEGABYTE / CHUNK_SIZE)
  expect((await begin('ib_visitor4')).code).toBe('uploads-full')
})

test('erasing a contact erases the files of their conversations, and those unsent', async () => {
  const { server, marta, ola, open, agentFile, write } = await desk()
  const sent = await upload(ola.request, OWN, 'passport.png', PNG)
  await upload(ola.request, OWN, 'unsent.txt', 'A')
  await write('ticket.addNote', (await open([sent])).body, [await agentFile('check.csv', 'B')])
  const other = await upload(server.user('u2').request, OWN, 'other.txt', 'C')

  await marta.push(queued('contact.delete', { contactId: (await server.contactOf('u1')).id }))
  expect((await download(server, `${DESK}/${sent}`)).status).toBe(404)
  await runDueJobs(server)

  expect(await server.rows('attachments')).toMatchObject([{ id: other }])
  expect(await server.rows('attachmentChunks')).toMatchObject([{ attachmentId: other }])
})

test("a reply's mail names its files as text, and leads to the conversation", async () => {
  const { server, open, agentFile, write } = await desk()
  const ticket = (await open([])).body
  const file = await agentFile('<b>guide & more.pdf', 'A')

  const { mail, link } = await mailAfter(server, () => write('ticket.reply', ticket, [file]))

  expect(mail.text).toContain('Attached: <b>guide & more.pdf. Open the conversation')
  expect(mail.html).toContain('Attached: &lt;b&gt;guide &amp; more.pdf.')
  expect(link).toContain(ticket.id)
})
