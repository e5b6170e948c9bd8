import { expect, test } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { admitAttempt } from '../../../src-server/accounts/throttle'
import { OWNER, PASSWORD, testServer } from '../../support/server'

const from = (address) => ({ 'x-forwarded-for': address })
const behindProxy = () => testServer({ env: { TRUST_PROXY: '127.0.0.1' } })

async function guess(server, count, { email = OWNER, headers = {} } = {}) {
  const guesses = Array.from({ length: count }, () => server.signIn(email, 'guess', headers))
  return (await Promise.all(guesses)).map(({ status }) => status).sort()
}

/** Failed attempts, without the cost of checking a password for each. */
async function recordFailures(server, count, attemptOf) {
  for (let index = 0; index < count; index++) await admitAttempt(server.store, attemptOf(index))
}

test('five wrong passwords stop even the right one, for fifteen minutes', async () => {
  const server = await testServer()
  await guess(server, 5)

  server.clock.advance(14 * MINUTE)
  const refused = await server.signIn()
  expect(refused).toMatchObject({ status: 429, body: { code: 'too-many-attempts' } })
  expect(refused.headers.get('retry-after')).toBe('60')

  server.clock.advance(MINUTE)
  expect((await server.signIn()).status).toBe(201)
})

test.each([OWNER, 'nobody@example.com'])(
  'of eight guesses at %s sent side by side, five are checked',
  async (email) => {
    const statuses = await guess(await testServer(), 8, { email })

    expect(statuses).toEqual([401, 401, 401, 401, 401, 429, 429, 429])
  },
)

test('a successful sign-in forgives the typos before it', async () => {
  const server = await testServer()
  await guess(server, 4)
  await server.signIn()

  expect(await guess(server, 4)).toEqual([401, 401, 401, 401])
})

test("behind a trusted proxy, a stranger's guesses do not lock the agent out", async () => {
  const server = await behindProxy()
  await guess(server, 5, { headers: from('192.0.2.1') })

  expect((await server.signIn(OWNER, PASSWORD, from('192.0.2.2'))).status).toBe(201)
  // The proxy appends the true address to whatever the client claims.
  expect((await server.signIn(OWNER, PASSWORD, from('192.0.2.2, 192.0.2.1'))).status).toBe(429)
})

test('without a trusted proxy, a forwarded address is ignored', async () => {
  const server = await testServer()
  await guess(server, 5)

  expect((await server.signIn(OWNER, PASSWORD, from('192.0.2.2'))).status).toBe(429)
})

test.each([
  ['at one account from anywhere', (n) => ({ email: OWNER, address: `192.0.2.${n}` })],
  ['from one place at any accounts', (n) => ({ email: `${n}@example.com`, address: '127.0.0.1' })],
])('fifty failures %s stop further attempts', async (_name, attemptOf) => {
  const server = await testServer()
  await recordFailures(server, 50, attemptOf)

  expect((await server.signIn()).status).toBe(429)
})
