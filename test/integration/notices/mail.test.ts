import { expect, test } from 'vitest'
import { isDemoUser } from '#shared/demo/personas'
import { DAY, HOUR } from '#shared/time/clock'
import { openDemo } from '../../../src-server/demo/open-demo'
import { readServerSettings } from '../../../src-server/settings'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { refusalOf } from '../../support/rule-bench'
import { OWNER, testServer } from '../../support/server'
import { mailFiles, MAIL_FROM, silentSmtp, testSmtp } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { mailStatus, postNotice, putContact, rowsOf } from './support'

async function mailingServer({ env }, contact = {}) {
  const server = await testServer({ env })
  await putContact(server, 'u1', { email: 'ola@example.com', ...contact })
  return {
    ...server,
    mail: (fields) => postNotice(server, { email: true, ...fields }),
    async after(duration) {
      server.clock.advance(duration)
      await runDueJobs(server)
    },
  }
}

test('a mail that is put off is tried again, under the same Message-ID', async () => {
  const smtp = await testSmtp()
  const server = await mailingServer(smtp)
  smtp.refusals.push(451, 421)

  const { id } = (await server.mail()).body
  await server.after(0)
  expect(await mailStatus(server)).toMatchObject({
    transport: 'smtp',
    delayed: 1,
    trouble: 'deferred',
  })
  for (let hour = 0; hour < 3; hour++) await server.after(HOUR)

  expect(smtp.offered.map(({ messageId }) => messageId)).toEqual(
    Array(3).fill(`<${id}@acme.example>`),
  )
  expect(smtp.received).toHaveLength(1)
  expect(await mailStatus(server)).toMatchObject({ delayed: 0, failed: 0, trouble: null })
})

test('a mail that is refused for good is not tried again, and is told of for a week', async () => {
  const smtp = await testSmtp()
  const server = await mailingServer(smtp)
  smtp.refusals.push(550)

  await server.mail()
  await server.after(0)
  await server.after(DAY)
  expect(await mailStatus(server)).toMatchObject({ delayed: 0, failed: 1 })
  expect(await rowsOf(server, 'mails')).toMatchObject([{ letter: null }])
  await server.after(6 * DAY)

  expect([smtp.offered.length, await rowsOf(server, 'mails')]).toEqual([1, []])
})

test('a wrong password keeps the mail waiting, for three days', async () => {
  const server = await mailingServer(await testSmtp({ password: 'changed' }))

  await server.mail()
  await server.after(2 * DAY)
  expect(await mailStatus(server)).toMatchObject({ delayed: 1, trouble: 'unauthorized' })
  await server.after(DAY)

  expect(await mailStatus(server)).toMatchObject({ delayed: 0, failed: 1 })
})

test('a server that does not answer is waited for once, not once for each mail', async () => {
  const smtp = await silentSmtp()
  const server = await mailingServer(smtp)
  for (let count = 0; count < 5; count++) await server.mail()
  // With the server's own runner at work as well, two mails could be tried at once.
  await server.stop()
  await server.after(0)
  const before = smtp.sockets.length

  await server.after(HOUR)

  expect(smtp.sockets.length - before).toBe(1)
  const states = (await rowsOf(server, 'mails')).map(({ state }) => state)
  expect(states).toEqual(Array(5).fill('queued'))
})

test('nothing in a name or a subject becomes a header or a recipient', async () => {
  const smtp = await testSmtp()
  const server = await mailingServer(smtp, { name: 'Ola" <eve@example.com>, "Łoś' })
  const params = {
    title: 'Hello\r\nBcc: eve@example.com',
    body: '# *Not* <b>markup</b>\r\n.\r\nEnd',
  }

  await server.mail({ key: 'general', params })
  await server.after(0)

  const [mail] = smtp.received
  expect([mail.recipients, mail.bcc]).toEqual([['ola@example.com'], undefined])
  expect(mail.subject).toBe('Hello Bcc: eve@example.com')
  expect(mail.text).toContain('# *Not* <b>markup</b>\n.\nEnd')
  expect(mail.html).toContain('<p># *Not* &lt;b&gt;markup&lt;/b&gt;<br>')
})

test('the demo has notices, and writes its mail to files even where there is SMTP', async () => {
  const smtp = await testSmtp()
  const server = await testServer({ env: smtp.env })
  const { id } = (await openDemo(server.store, { tickets: 60, contacts: 100 })).company
  const company = server.store.company(id)
  const token = await createApiKey(company, 'Shop')
  expect((await rowsOf({ company }, 'inboxItems')).map(({ readAt }) => readAt)).toContain(null)
  expect(await rowsOf({ company }, 'mails')).toEqual([])

  const body = { body: 'Hello', author: 'agent' }
  const contact = { email: 'real@example.com' }
  await server.request('POST', '/api/v2/tickets', {
    token,
    body: { ...body, title: 'Hi', contact },
  })
  await runDueJobs(server)

  expect([smtp.offered.length, (await mailFiles(server)).length]).toEqual([0, 1])

  // A reset link is the platform company's mail.
  const team = await company.db.selectFrom('members').select('email').execute()
  expect(team.filter(({ email }) => !isDemoUser(email))).toEqual([])
  for (const email of [team[0].email, OWNER]) {
    await server.request('POST', '/api/v2/password-resets', { body: { email, locale: 'en' } })
  }
  await runDueJobs(server)

  expect(smtp.offered.map(({ recipients }) => recipients)).toEqual([[OWNER]])
  expect(await mailFiles(server)).toHaveLength(2)
})

test('a bad setting names itself', () => {
  const problemsWith = (env) => refusalOf(() => readServerSettings(env, '.'))

  expect([
    ...problemsWith({ SMTP_URL: 'mail.example.com:587', MAIL_FROM }),
    ...problemsWith({ SMTP_URL: 'smtp://mail.example.com' }),
    ...problemsWith({ MAIL_FROM: 'Acme' }),
    ...problemsWith({ NOTICE_EXPIRY_DAYS: '0' }),
  ]).toMatchObject([
    { field: 'SMTP_URL', code: 'invalid-smtp-url' },
    { field: 'MAIL_FROM', code: 'required' },
    { field: 'MAIL_FROM', code: 'invalid-email' },
    { field: 'NOTICE_EXPIRY_DAYS', code: 'too-small' },
  ])
  expect(readServerSettings({ MAIL_FROM: `"Acme, Inc." <${MAIL_FROM}>` }, '.').mail.from).toEqual({
    name: 'Acme, Inc.',
    address: MAIL_FROM,
  })
})
