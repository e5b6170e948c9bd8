import { randomUUID } from 'node:crypto'
import { expect } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { noticeText } from '#shared/notifications/notice-text'
import { decodeRow } from '../../src-server/sync/row-codec'
import { OPERATOR, OWNER, requester, testServer } from './server'
import { runDueJobs } from './sync-caller'

/** A server with ways to be its operator. Each request signs in, as tests let months go by. */
export async function billingServer({ start = testServer, ...options } = {}) {
  const server = await start(options)
  const { store, company } = server
  const as = (email) => async (method, path, body) => {
    const { token } = (await server.signIn(email)).body
    return requester(server.url, token)(method, `/api/v2/${path}`, { body })
  }
  const operator = as(OPERATOR)
  const read = async (path) => {
    const { status, body } = await operator('GET', path)
    expect(status).toBe(200)
    return body
  }
  const payment = (fields = {}) => ({
    company_id: company.id,
    status: 'success',
    plan: 'Standard',
    period: 'month',
    amount: 4900,
    currency: 'EUR',
    method: 'card',
    ...fields,
  })

  return {
    ...server,
    as,
    operator,
    read,
    payment,
    pay: ({ id = randomUUID(), ...fields } = {}) =>
      operator('PUT', `payments/${id}`, payment(fields)),
    async setTerms(changes) {
      const terms = { ...(await read('billing-terms')), ...changes }
      expect((await operator('PUT', 'billing-terms', terms)).status).toBe(204)
    },
    billingOf: async ({ id } = company) => (await read(`companies/${id}`)).billing,
    names: async (query = '') => (await read(`companies?${query}`)).data.map(({ name }) => name),
    /** Runs the due jobs, and gives all that a user has been told about subscriptions. */
    async told(email = OWNER) {
      await runDueJobs(server)
      const rows = await store.acrossCompanies
        .selectFrom('inboxItems')
        .innerJoin('users', 'users.id', 'inboxItems.userId')
        .selectAll('inboxItems')
        .where('companyId', '=', PLATFORM.id)
        .where('email', '=', email)
        .orderBy('version')
        .execute()
      return rows
        .map((row) => decodeRow('inboxItem', row))
        .filter(({ notice }) => notice?.key.startsWith('subscription'))
        .map(({ id, notice }) => ({ id, ...noticeText(notice, 'en') }))
    },
  }
}
