import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY, HOUR } from '#shared/time/clock'
import { queueMail } from '../../../src-server/mail/queue'
import { OPERATOR, requester, testServer } from '../../support/server'
import { testSmtp } from '../../support/smtp'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'

async function diagnosedServer(env) {
  const server = await testServer({ env })
  const operator = requester(server.url, (await server.signIn(OPERATOR)).body.token)
  const report = async () => (await operator('GET', '/api/v2/operator/diagnostics')).body
  return { ...server, report }
}

test('slow requests and queries are listed without their values, for a week', async () => {
  const env = { SLOW_REQUEST_MS: '0', SLOW_QUERY_MS: '0', CAPTURE_QUERIES: 'true' }
  const { request, report, clock } = await diagnosedServer(env)
  clock.advance(HOUR)

  const { headers } = await request('GET', '/api/v2/tickets/4507?token=hush')

  const request_id = headers.get('x-request-id')
  const { slow_requests: requests, slow_queries: queries } = await report()
  expect(requests[0]).toMatchObject({
    text: 'GET /api/v2/tickets/4507?token=[redacted]',
    request_id,
  })
  expect(queries).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('"api_keys"'), request_id }),
  )
  expect(queries.map(({ text }) => text).join()).not.toContain('4507')
  clock.advance(7 * DAY)
  expect((await report()).slow_requests).toEqual([])
})

test('queries are not captured unless that is turned on', async () => {
  const { report } = await diagnosedServer({ SLOW_QUERY_MS: '0' })

  expect(await report()).toMatchObject({ captures_queries: false, slow_queries: [] })
})

test('recent mail shows the latest attempt at each, until its contact is erased', async () => {
  const smtp = await testSmtp()
  const server = await diagnosedServer(smtp.env)
  const { contact } = await server.openTicket()
  await runDueJobs(server)
  const invoice = async () => (await server.report()).recent_mail.find(({ id }) => id === 'm1')
  const to = { contactId: contact.id, email: contact.email, name: null, locale: null }
  const write = () => ({ subject: 'Your invoice', body: { text: 'Here', markdown: 'Here' } })
  smtp.refusals.push(451)

  await server.company.write(SYSTEM, (change) => queueMail(change, 'm1', to, write))
  await runDueJobs(server)
  expect(await invoice()).toMatchObject({ outcome: 'delayed', trouble: 'deferred' })

  server.clock.advance(HOUR)
  await runDueJobs(server)
  expect(await invoice()).toEqual({
    id: 'm1',
    company_name: 'Acme',
    recipient: 'jonas@example.com',
    subject: 'Your invoice',
    outcome: 'sent',
    trouble: null,
    attempted_at: '2026-03-02T10:00:00.000Z',
  })

  await (await syncCaller(server)).push(queued('contact.delete', { contactId: contact.id }))
  expect(await invoice()).toBeUndefined()
})
