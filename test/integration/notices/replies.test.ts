import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { readSettings } from '../../../src-server/settings'
import { testCli } from '../../support/cli'
import { oneConsole, testConsole } from '../../support/console'
import { OWNER, testServer, testStore } from '../../support/server'
import { backUp } from '../../support/server-changes'
import { mailFiles, MAIL_FROM, testSmtp } from '../../support/smtp'
import { queued, queuedReply, runDueJobs, syncedServer } from '../../support/sync-caller'
import { fileWith } from '../transfer/desk'
import { postNotice, putContact, rowsOf, storedNotices } from './support'

test('a reply is one notice and one email with its text, however often it is pushed', async () => {
  const smtp = await testSmtp()
  const { server, ticket, marta } = await syncedServer({ env: smtp.env })
  const reply = queuedReply(ticket, 'It is **corrected**. <img src=x>\n\nGrüße')

  await marta.push(reply, reply, { ...reply, id: randomUUID() })
  await runDueJobs(server)

  expect(await storedNotices(server)).toMatchObject([
    { key: 'ticket_replied', params: { name: 'Marta Kowal', number: 1 }, actionUrl: null },
  ])
  expect(smtp.received).toMatchObject([
    {
      recipients: ['jonas@example.com'],
      subject: '[#1] Wrong VAT number',
      from: { value: [{ name: 'Acme', address: MAIL_FROM }] },
      text: expect.stringContaining(
        'Marta Kowal wrote:\n\nIt is **corrected**. <img src=x>\n\nGrüße',
      ),
      html: expect.stringContaining('<strong>corrected</strong>. &lt;img src=x&gt;'),
    },
  ])
  expect([await rowsOf(server, 'mails'), await mailFiles(server)]).toEqual([[], []])
})

test('a reply that is offered again after a restore brings its notice back, and no mail', async () => {
  const smtp = await testSmtp()
  const server = await testServer({ env: smtp.env })
  const ticket = await server.openTicket()
  const marta = await testConsole(server)
  const restore = await backUp(server)
  await marta.reply(ticket, 'Corrected.')
  await marta.sync()
  await runDueJobs(server)

  await restore({ newEpoch: true })
  await marta.sync()
  await runDueJobs(server)

  expect([(await storedNotices(server)).length, smtp.received.length]).toEqual([1, 1])
})

test('a contact hears of a ticket opened for them, and of no note or words of their own', async () => {
  const { server, ticket, marta } = await oneConsole()
  await server.customerWrites(ticket, 'Any news?')
  await marta.note(ticket, 'Only for us')
  await marta.createTicket('Your call', 'As we discussed.')
  await marta.sync()
  await runDueJobs(server)

  expect(await storedNotices(server)).toMatchObject([{ key: 'ticket_opened' }])
  expect(await mailFiles(server)).toMatchObject([
    { to: { text: 'lena@example.com' }, text: expect.stringContaining('As we discussed.') },
  ])
})

test('an integration’s reply is signed by the company, not by its key', async () => {
  const server = await testServer()
  await server.openTicket({ author: 'agent' })

  expect(await storedNotices(server)).toMatchObject([{ params: { name: 'Acme' } }])
})

test('an import tells nobody of the replies in it', async () => {
  const [source, target] = [await testCli(), await testCli()]
  await source.run('demo', '--tickets', '20', '--contacts', '20')
  const exported = await source.run('export', 'tickets', '--company', 'tallyloft')
  await target.run('setup', '--name', 'Acme', '--email', OWNER)

  await target.run('import', 'tickets', fileWith(exported.stdout))

  const { acrossCompanies: db } = await testStore({ database: readSettings(target.env).database })
  const rows = (table) => db.selectFrom(table).selectAll().execute()
  expect((await rows('messages')).map(({ author }) => author)).toContain('agent')
  expect([await rows('notifications'), await rows('mails')]).toEqual([[], []])
})

test('erasing a contact erases their notices, queued mail and files, also after a merge', async () => {
  const { server, ticket, marta } = await syncedServer()
  await marta.push(queuedReply(ticket, 'Written to a file'))
  await putContact(server, 'u1', { email: 'ola@example.com' })
  await postNotice(server, { email: true })
  await runDueJobs(server)
  await putContact(server, 'u2')
  const jonas = await putContact(server, 'u2', { email: 'jonas@example.com' })

  await marta.push(
    queuedReply(ticket, 'Still queued'),
    queued('contact.delete', { contactId: jonas.id }),
  )
  await runDueJobs(server)

  expect(await storedNotices(server)).toMatchObject([{ key: 'payment_failed' }])
  expect(await rowsOf(server, 'recipients')).toHaveLength(1)
  expect(await rowsOf(server, 'mails')).toHaveLength(1)
  expect(await mailFiles(server)).toMatchObject([{ to: { text: 'ola@example.com' } }])
})
