import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { hashPassword, NO_PASSWORD, verifyPassword } from '../../../src-server/accounts/passwords'
import { OWNER, PASSWORD, testServer } from '../../support/server'
import { syncCaller, syncedServer } from '../../support/sync-caller'

const statusFor = async (caller) => (await caller.request('GET', '/api/v2/tickets')).status

test('signing in gives a token and the companies of the user, without the platform', async () => {
  const server = await testServer()

  expect(await server.signIn(' Marta@Example.com')).toMatchObject({
    status: 201,
    body: {
      token: expect.stringMatching(/^dhs_/),
      user: { email: OWNER },
      companies: [{ id: server.company.id, slug: 'acme' }],
    },
  })
})

test('an unknown address gets the same answer as a wrong password', async () => {
  const server = await testServer()

  const wrong = await server.signIn(OWNER, 'guess')
  const unknown = await server.signIn('nobody@example.com', PASSWORD)

  expect(wrong).toMatchObject({ status: 401, body: { code: 'wrong-credentials' } })
  expect([unknown.status, unknown.body]).toEqual([wrong.status, wrong.body])
})

test('a password is salted, and matches however its accents are composed', async () => {
  const [first, second] = await Promise.all(['caf\u00e9', 'caf\u00e9'].map(hashPassword))

  expect(first).not.toBe(second)
  expect(await verifyPassword('cafe\u0301', first)).toBe(true)
  expect(await verifyPassword('cafe', first)).toBe(false)
})

test('nothing matches the password of a user who has none', async () => {
  expect(await verifyPassword('', NO_PASSWORD)).toBe(false)
})

test('the database holds neither tokens nor keys, and what it holds opens nothing', async () => {
  const { server, marta } = await syncedServer()

  for (const [table, secret] of [
    ['sessions', marta.token],
    ['apiKeys', server.key],
  ]) {
    const [row] = await server.store.acrossCompanies.selectFrom(table).selectAll().execute()
    expect(JSON.stringify(row)).not.toContain(secret.slice(4))
    const token = secret.slice(0, 4) + row.tokenHash
    expect((await server.request('GET', '/api/v2/tickets', { token })).status).toBe(401)
  }
})

test('a token lasts while it is used, and ends 30 days after its last use', async () => {
  const { server, marta } = await syncedServer()

  for (const [days, status] of [
    [29, 200],
    [29, 200],
    [30, 401],
  ]) {
    server.clock.advance(days * DAY)
    expect(await statusFor(marta)).toBe(status)
  }
})

test("signing out revokes that token and none of the user's others", async () => {
  const { server, marta } = await syncedServer()
  const laptop = await syncCaller(server)

  expect((await marta.request('DELETE', '/api/v2/sessions/current')).status).toBe(204)

  expect([await statusFor(marta), await statusFor(laptop)]).toEqual([401, 200])
})
