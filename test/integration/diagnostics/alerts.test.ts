import { expect, test, vi } from 'vitest'
import { MINUTE, SECOND } from '#shared/time/clock'
import { jobs } from '../../../src-server/features'
import { runNextJob } from '../../../src-server/jobs/runner'
import { readServerSettings } from '../../../src-server/settings'
import { outsideService, SILENCE, testIpApi } from '../../support/outside-service'
import { OPERATOR, OWNER, PASSWORD, requester, testServer } from '../../support/server'
import { testSmtp } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'

const TOKEN = '123456:AAH-secret_bot_token'
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0'

async function watchedServer(env = {}) {
  const [smtp, ipApi] = [await testSmtp(), await testIpApi()]
  const telegram = await outsideService({ ok: true })
  const bot = { TELEGRAM_BOT_TOKEN: TOKEN, TELEGRAM_CHAT_ID: '-42', TELEGRAM_URL: telegram.url }
  const server = await testServer({
    env: {
      SIGN_IN_ALERTS: '',
      TRUST_PROXY: '127.0.0.1',
      ...smtp.env,
      ...ipApi.env,
      ...bot,
      ...env,
    },
  })
  const attempt = (password, address = '203.0.113.7', userAgent = FIREFOX) =>
    server.signIn(OPERATOR, password, { 'x-forwarded-for': address, 'user-agent': userAgent })
  const workUntil = (isDone) =>
    vi.waitUntil(
      async () => {
        // Not awaited, since a job may hang.
        void runNextJob(server.store, jobs)
        return isDone()
      },
      { timeout: 20_000 },
    )
  return { ...server, attempt, workUntil, telegram, mails: smtp.received }
}

test('an operator hears of a sign-in at once, and of the burst after it in one summary', async () => {
  const server = await watchedServer()
  const { attempt, telegram, mails, clock } = server
  await server.signIn(OWNER)
  await server.signIn('nobody@example.com')

  await attempt('guess')
  await runDueJobs(server)

  const details = [
    'Result: Wrong password',
    'Address: 203.0.113.7',
    'Location: Berlin, Germany',
    'Device: Computer · Windows · Firefox 128',
  ].join('\n')
  const text = expect.stringContaining(details)
  expect(mails).toMatchObject([
    { recipients: [OPERATOR], subject: `Failed operator sign-in: ${OPERATOR}`, text },
  ])
  expect(telegram.requests).toEqual([
    { url: `/bot${TOKEN}/sendMessage`, body: { chat_id: '-42', text } },
  ])

  for (let guesses = 0; guesses < 12; guesses++) await attempt('guess')
  for (let host = 1; host <= 4; host++) await attempt('guess', `198.51.100.${host}`)
  await attempt(PASSWORD, '10.0.0.5', 'Deskhand/0.1.0 (Linux; <b>https://evil.example</b>)')
  await runDueJobs(server)
  expect(mails).toHaveLength(1)
  clock.advance(MINUTE)
  await runDueJobs(server)

  expect([mails.length, telegram.requests.length]).toEqual([2, 2])
  expect(mails[1].subject).toBe(`17 attempts to sign in as the operator ${OPERATOR}, 1 successful`)
  expect(mails[1].text.match(/Result.*|Location: Local.*|And.*/g)).toEqual([
    'Result: Signed in',
    'Location: Local network',
    'Result: Refused after too many attempts (8 times)',
    'Result: Wrong password (4 times)',
    'Result: Wrong password',
    'Result: Wrong password',
    'And 2 more attempts.',
  ])
  expect(mails[1].text).toMatch(/Time: Mar 2, 2026.*09:00:00 UTC/)
  expect(mails[1].html).not.toMatch(/<b>|<a /)

  clock.advance(5 * MINUTE)
  await runDueJobs(server)
  expect(
    await server.store.acrossCompanies.selectFrom('operatorAttempts').select('id').execute(),
  ).toEqual([])
  await attempt(PASSWORD, '10.0.0.5')
  await runDueJobs(server)
  expect(mails.slice(2)).toMatchObject([{ subject: `Operator sign-in: ${OPERATOR}` }])
})

test('Telegram’s troubles hold up no mail, and its message goes out in the end', async () => {
  const server = await watchedServer({ ALERT_EMAIL: 'security@example.com' })
  const { telegram, mails, clock, workUntil } = server
  telegram.answers.push(
    SILENCE,
    { status: 429, body: { parameters: { retry_after: 30 } } },
    { status: 401, body: { description: `No bot ${TOKEN}` } },
  )
  const operator = requester(server.url, (await server.attempt(PASSWORD)).body.token)
  const report = async () => (await operator('GET', '/api/v2/operator/diagnostics')).body
  const stored = server.store.acrossCompanies
    .selectFrom('jobs')
    .selectAll()
    .where('name', '=', 'alerts.telegram')

  await workUntil(() => mails.length === 1 && telegram.requests.length === 1)
  expect(mails[0].recipients).toEqual(['security@example.com'])
  expect((await report()).failed_jobs).toEqual([])

  telegram.hangUp()
  await workUntil(async () => (await report()).failed_job_count === 1)
  clock.advance(10 * SECOND)
  await workUntil(async () => (await stored.executeTakeFirst()).runAt === clock() + 30 * SECOND)
  clock.advance(30 * SECOND)
  await workUntil(async () => (await report()).failed_job_count === 1)

  const [job] = (await report()).failed_jobs
  expect(job).toMatchObject({
    name: 'alerts.telegram',
    error: 'Error: Telegram answered 401 No bot [redacted]',
    next_attempt_at: null,
  })
  const retry = () => operator('POST', `/api/v2/operator/jobs/${job.company_id}/${job.id}/retry`)
  expect([(await retry()).status, (await retry()).status]).toEqual([204, 404])
  await runDueJobs(server)
  expect([telegram.requests.length, mails.length, await stored.execute()]).toEqual([4, 1, []])
})

test('half of Telegram’s settings is refused with the name of the other half', () => {
  expect(() => readServerSettings({ TELEGRAM_BOT_TOKEN: TOKEN }, '')).toThrow(
    expect.objectContaining({ problems: [{ code: 'required', field: 'TELEGRAM_CHAT_ID' }] }),
  )
})
