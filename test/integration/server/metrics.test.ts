import { expect, test } from 'vitest'
import { SECOND } from '#shared/time/clock'
import { readServerSettings } from '../../../src-server/settings'
import { testServer } from '../../support/server'

const METRICS_TOKEN = 'a-token-for-prometheus'

async function scrape({ url }, token = METRICS_TOKEN) {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } })
  return { status: response.status, text: await response.text() }
}

test('without a token there are no metrics, and a short one is refused', async () => {
  expect((await scrape(await testServer())).status).toBe(404)
  expect(() => readServerSettings({ METRICS_TOKEN: 'short' }, '')).toThrow('METRICS_TOKEN')
})

test('metrics need their own token, and name routes, never what a client sent', async () => {
  const server = await testServer({ env: { METRICS_TOKEN } })
  const ticket = await server.openTicket()
  await server.readTicket(ticket)
  await server.request('GET', '/api/v2/tickets/987654')
  await server.request('DELETE', '/api/v2/made-up')

  for (const token of ['', server.key, `${METRICS_TOKEN}x`]) {
    expect((await scrape(server, token)).status).toBe(401)
  }
  const { text } = await scrape(server)

  const route = 'method="GET",route="/api/v2/tickets/:id"'
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      `deskhand_http_requests_total{${route},status="200"} 1`,
      `deskhand_http_requests_total{${route},status="404"} 1`,
      `deskhand_http_request_duration_seconds_count{${route}} 2`,
      'deskhand_http_requests_total{method="any",route="unmatched",status="404"} 1',
    ]),
  )
  expect(text).toMatch(/^process_resident_memory_bytes \d+$/m)
  expect(text).not.toMatch(new RegExp(`${ticket.id}|made-up|tickets/987654`))
})

test('metrics tell what waits in the database, and go on when it fails', async () => {
  const server = await testServer({ env: { METRICS_TOKEN } })
  const now = server.clock()
  const job = (id, runAt, lastError) => ({
    id,
    name: 'x',
    payload: '',
    attempts: 1,
    runAt,
    lastError,
  })
  const jobs = [job('1', now - 90 * SECOND), job('2', now + SECOND, 'No'), job('3', null, 'No')]
  await server.company.db.insertInto('jobs').values(jobs).execute()

  expect((await scrape(server)).text.split('\n')).toEqual(
    expect.arrayContaining([
      ...['due', 'retrying', 'failed'].map((state) => `deskhand_jobs{name="x",state="${state}"} 1`),
      'deskhand_job_delay_seconds 90',
      'deskhand_mails{state="failed"} 0',
      'deskhand_database_up 1',
    ]),
  )

  await server.store.acrossCompanies.schema.dropTable('mails').execute()
  expect((await scrape(server)).text).toContain('deskhand_database_up 0')
})
