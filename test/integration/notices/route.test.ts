import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { addCompany, testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { colleague, runDueJobs, syncCaller } from '../../support/sync-caller'
import { postNotice, putContact, rowsOf, storedNotices } from './support'

async function serverWithContact(options) {
  const server = await testServer(options)
  const fields = { email: 'ola@example.com', name: 'Ola', locale: 'pl-PL' }
  return { server, ola: await putContact(server, 'u1', fields) }
}

test('a notice reaches a contact by any of their names, and stays off the feed', async () => {
  const { server, ola } = await serverWithContact()

  const first = await postNotice(server, { action_url: 'https://shop.example/billing' })
  await postNotice(server, { contact: { email: 'OLA@example.com' } })
  await postNotice(server, { contact: { id: ola.id } })
  await runDueJobs(server)

  expect(first.status).toBe(201)
  expect(first.body).toEqual({
    id: expect.any(String),
    contact_id: ola.id,
    key: 'payment_failed',
    params: { amount: '€49' },
    code: null,
    type: 'warning',
    action_url: 'https://shop.example/billing',
    created_at: '2026-03-02T09:00:00.000Z',
    expires_at: '2026-04-01T09:00:00.000Z',
    email_queued: false,
  })
  expect(await rowsOf(server, 'recipients')).toHaveLength(3)
  expect(await mailFiles(server)).toEqual([])
  expect((await (await syncCaller(server)).drain('notifications')).changes).toEqual([])
})

test('a repeated code or Idempotency-Key gives the same notice, and mails nobody', async () => {
  const { server } = await serverWithContact()
  await putContact(server, 'u2')
  const coded = { code: 'invoice-7', email: true }
  const keyed = { headers: { 'idempotency-key': 'k1' } }

  const byCode = await Promise.all([postNotice(server, coded), postNotice(server, coded)])
  const byKey = [
    await postNotice(server, { email: true }, keyed),
    await postNotice(server, { email: true }, keyed),
  ]
  const otherContact = await postNotice(server, { ...coded, contact: { external_id: 'u2' } })
  const otherAmount = await postNotice(server, { params: { amount: '€1' } }, keyed)
  await runDueJobs(server)

  for (const [one, other] of [byCode, byKey]) {
    expect([one.status, other.status].sort()).toEqual([200, 201])
    expect(one.body.id).toBe(other.body.id)
  }
  expect(otherContact.body.errors).toMatchObject([{ code: 'name-taken', field: 'code' }])
  expect(otherAmount.body.code).toBe('idempotency-key-reused')
  expect([(await storedNotices(server)).length, (await mailFiles(server)).length]).toEqual([2, 2])
})

test('the email is in the contact’s language, and a contact without an address gets none', async () => {
  const { server } = await serverWithContact()
  await putContact(server, 'u2')
  const link = 'https://shop.example/plans?a=1&b=2'
  const trial = { key: 'trial_ending', params: { days: 1 }, action_url: link, email: true }

  const answers = [
    await postNotice(server, trial),
    await postNotice(server, { ...trial, contact: { external_id: 'u2' } }),
  ]
  await runDueJobs(server)

  expect(answers.map(({ body }) => body.email_queued)).toEqual([true, false])
  const [mail, ...others] = await mailFiles(server)
  expect([mail.subject, others]).toEqual(['Okres próbny kończy się za 1 dzień', []])
  expect(mail.text).toContain(`Zobacz szczegóły: ${link}`)
  expect(mail.html).toContain('href="https://shop.example/plans?a=1&amp;b=2"')
})

test('bad input names its field, and a stranger gets nowhere', async () => {
  const { server, ola } = await serverWithContact()
  const refused = async (fields, options) => {
    const { status, body } = await postNotice(server, fields, options)
    return [status, body.code, body.errors[0].field]
  }
  const cases = [
    [{ key: 'paymnt' }, 'unknown-notice', 'key'],
    [{ key: 'ticket_replied' }, 'unknown-notice', 'key'],
    [{ params: undefined }, 'missing-parameter', 'params'],
    [{ params: { amount: { eur: 1 } } }, 'wrong-type', 'params.amount'],
    [{ key: 'trial_ending', params: { days: 0 } }, 'too-small', 'params.days'],
    [{ key: 'general', params: { title: 'x'.repeat(256), body: 'y' } }, 'too-long', 'params.title'],
    [{ action_url: 'javascript:alert(1)' }, 'invalid-link', 'action_url'],
    [{ contact: {} }, 'one-recipient', 'contact'],
    [{ contact: { external_id: 'u1', email: 'ola@example.com' } }, 'one-recipient', 'contact'],
  ]

  for (const [fields, ...problem] of cases) expect(await refused(fields)).toEqual([422, ...problem])

  const token = await createApiKey(await addCompany(server.store, 'Globex'), 'Other')
  const foreign = await refused({ contact: { id: ola.id } }, { token })
  expect(foreign).toEqual([404, 'contact-not-found', 'contact'])
  const omar = await colleague(server, ['contacts.view'])
  expect((await postNotice(omar)).status).toBe(403)
  expect(await storedNotices(server)).toEqual([])
})

test('expired notices are cleared away with their receipts, and broadcasts are not', async () => {
  const { server } = await serverWithContact({ env: { NOTICE_EXPIRY_DAYS: '3' } })
  const draft = { title: { en: 'Sale' }, visible_until: '2026-03-03' }
  await server.request('POST', '/api/v2/broadcasts', { body: draft })
  await postNotice(server, { params: { amount: 'old' } })
  server.clock.advance(2 * DAY)
  await postNotice(server, { params: { amount: 'new' } })

  server.clock.advance(DAY)
  await runDueJobs(server)

  expect(await storedNotices(server)).toMatchObject([{ params: { amount: 'new' } }])
  expect(await rowsOf(server, 'recipients')).toHaveLength(1)
  expect(await rowsOf(server, 'notifications')).toHaveLength(2)
})
