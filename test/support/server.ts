import { pino } from 'pino'
import { onTestFinished } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { permissions } from '#shared/companies/permissions'
import { createUser, findUser } from '../../src-server/accounts/users'
import { createApiKey } from '../../src-server/companies/api-keys'
import { createCompany } from '../../src-server/companies/create-company'
import { openStore } from '../../src-server/database/open-store'
import { startServer } from '../../src-server/server'
import { testClock } from './clock'
import { temporaryDatabase } from './database'

export const PASSWORD = 'correct horse battery'
export const OWNER = 'marta@example.com'

export async function testStore({ clock = testClock(), database = undefined } = {}) {
  const log = pino({ level: 'silent' })
  const store = await openStore({ database: database ?? (await temporaryDatabase()), clock, log })
  onTestFinished(() => store.close())
  return store
}

export async function addCompany(store, companyName = 'Acme', email = OWNER) {
  const input = { companyName, ownerName: 'Marta Kowal', email, password: PASSWORD }
  return store.company((await createCompany(store, input)).id)
}

/** A colleague with the owner's password. */
export async function addMember(store, company, name, grants = permissions) {
  const email = `${name.toLowerCase()}@example.com`
  const { passwordHash } = await findUser(store.acrossCompanies, OWNER)
  return store.transaction(async (server) => {
    const { id, createdAt } = await createUser(server, { email, name, passwordHash })
    const member = { id, name, email, grants: [...grants], createdAt }
    await server.inCompany(company.id, SYSTEM, ({ feed }) => feed.put('member', [member]))
    return member
  })
}

/** A real server with one company, and ways to call it with that company's API key. */
export async function testServer(options = {}) {
  const clock = options.clock ?? testClock()
  const store = await testStore({ ...options, clock })
  const company = await addCompany(store)
  const key = await createApiKey(company, 'Shop')
  let running = await startServer(store, { host: '127.0.0.1', port: 0 })
  const { url } = running
  onTestFinished(() => running.close())

  async function request(method, path, { body, token = key, headers } = {}) {
    const response = await fetch(url + path, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        ...(body === undefined ? {} : { 'content-type': 'application/json' }),
        ...(token ? { authorization: `Bearer ${token}` } : {}),
        ...headers,
      },
    })
    const text = await response.text()
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) }
  }

  return {
    url,
    key,
    clock,
    store,
    company,
    request,
    stop: () => running.close(),
    async start() {
      running = await startServer(store, { host: '127.0.0.1', port: Number(new URL(url).port) })
    },
    /** A customer opens a ticket. */
    async openTicket(fields = {}) {
      const contact = { email: 'jonas@example.com', name: 'Jonas Weber' }
      const body = { title: 'Wrong VAT number', body: 'Please correct it.', contact, ...fields }
      return (await request('POST', '/api/v2/tickets', { body })).body
    },
    async customerWrites(ticket, body) {
      return request('POST', `/api/v2/tickets/${ticket.id}/messages`, { body: { body } })
    },
    readTicket: async (ticket) => (await request('GET', `/api/v2/tickets/${ticket.id}`)).body,
  }
}
