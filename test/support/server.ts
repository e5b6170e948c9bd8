import { scryptSync } from 'node:crypto'
import { pino } from 'pino'
import { onTestFinished } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { newMember } from '#shared/companies/company'
import { permissions } from '#shared/companies/permissions'
import { createUser, findUser } from '../../src-server/accounts/users'
import { createApiKey } from '../../src-server/companies/api-keys'
import { createCompany } from '../../src-server/companies/create-company'
import { appointIfFirstOperator, lockPlatform } from '../../src-server/companies/platform'
import { openStore } from '../../src-server/database/open-store'
import { startServer } from '../../src-server/server'
import { readServerSettings } from '../../src-server/settings'
import { testClock } from './clock'
import { temporaryDatabase, temporaryDirectory } from './database'

export const PASSWORD = 'correct horse battery'
export const OWNER = 'marta@example.com'
export const OPERATOR = 'olga@example.com'

export async function testStore({ clock = testClock(), database = undefined, env = {} } = {}) {
  // Each sign-in of an operator would add a mail to what a test expects.
  const settings = readServerSettings({ SIGN_IN_ALERTS: 'false', ...env }, temporaryDirectory())
  const log = pino({ level: 'silent' })
  const store = await openStore({
    database: database ?? (await temporaryDatabase()),
    clock,
    log,
    settings,
  })
  onTestFinished(() => store.close())
  return store
}

/** A hash records its own cost, so this one is checked by the real code in no time. */
const cheapKey = scryptSync(PASSWORD, Buffer.from('00', 'hex'), 32, { N: 16, r: 8, p: 1 })
const CHEAP_HASH = `scrypt$16$8$1$00$${cheapKey.toString('hex')}`

/** A user who is in no company. Olga comes before the first, so that owners are no operators. */
export async function addUser(store, name, email = `${name.toLowerCase()}@example.com`) {
  const known = await findUser(store.acrossCompanies, email)
  if (known) return known
  return store.transaction(async (server) => {
    const add = (fields) => createUser(server, { ...fields, passwordHash: CHEAP_HASH })
    await lockPlatform(server)
    if (!(await findUser(server.acrossCompanies, OPERATOR))) {
      await appointIfFirstOperator(server, await add({ name: 'Olga', email: OPERATOR }))
    }
    return add({ name, email })
  })
}

export async function addCompany(store, companyName = 'Acme', email = OWNER) {
  const input = { companyName, ownerName: 'Marta Kowal', email, password: PASSWORD }
  await addUser(store, input.ownerName, email)
  return store.company((await createCompany(store, input)).id)
}

/** A colleague with the owner's password, and with these single permissions instead of a role. */
export async function addMember(store, company, name, grants = permissions) {
  const member = { ...newMember(await addUser(store, name), store.clock()), grants: [...grants] }
  await company.write(SYSTEM, ({ feed }) => feed.put('member', [member]))
  return member
}

/** Calls a server as `usualToken`. `body` is sent as JSON, and `raw` as it is. */
export function requester(url, usualToken) {
  return async (
    method,
    path,
    { body, raw = JSON.stringify(body), token = usualToken, headers } = {},
  ) => {
    const response = await fetch(url + path, {
      method,
      body: raw,
      headers: {
        ...(raw === undefined ? {} : { 'content-type': 'application/json' }),
        ...(token ? { authorization: `Bearer ${token}` } : {}),
        ...headers,
      },
    })
    const text = await response.text()
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) }
  }
}

/** A real server with one company, and ways to call it with that company's API key. */
export async function testServer(options = {}) {
  const clock = options.clock ?? testClock()
  const store = await testStore({ ...options, clock })
  const company = await addCompany(store)
  const key = await createApiKey(company, 'Shop')
  const listening = { host: '127.0.0.1' }
  let running = await startServer(store, { ...listening, port: 0 })
  const { url } = running
  onTestFinished(() => running.close())

  const request = requester(url, key)

  return {
    url,
    key,
    clock,
    store,
    company,
    request,
    stop: () => running.close(),
    async start() {
      running = await startServer(store, { ...listening, port: Number(new URL(url).port) })
    },
    signIn(email = OWNER, password = PASSWORD, headers = {}) {
      const options = { body: { email, password }, token: null, headers }
      return request('POST', '/api/v2/sessions', options)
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
