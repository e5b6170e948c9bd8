import { expect, test } from 'vitest'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { createApiKey } from '../../../src-server/companies/api-keys'
import { PLATFORM } from '#shared/companies/platform'
import { addCompany } from '../../support/server'
import { queuedReply, syncCaller, syncedServer } from '../../support/sync-caller'

const TICKETS = '/api/v2/tickets'
const naming = (id) => ({ headers: { [COMPANY_HEADER]: id } })

/** Acme has a ticket. Grace owns Globex, on the same server. */
async function neighbours() {
  const acme = await syncedServer()
  const globex = await addCompany(acme.server.store, 'Globex', 'grace@example.com')
  return { ...acme, globex, grace: await syncCaller(acme.server, 'grace@example.com') }
}

test("another company's ticket is answered for like one that does not exist, by id or number", async () => {
  const { server, ticket, grace } = await neighbours()

  expect((await grace.request('GET', TICKETS)).body.data).toEqual([])
  for (const path of [`${TICKETS}/${ticket.id}`, `${TICKETS}/${ticket.number}`]) {
    expect((await grace.request('GET', path)).status).toBe(404)
    const answer = await grace.request('POST', `${path}/messages`, { body: { body: 'Hi' } })
    expect(answer.status).toBe(404)
  }
  expect(await grace.push(queuedReply(ticket, 'Hi'))).toMatchObject([
    { problems: [{ code: 'ticket-not-found' }] },
  ])
  expect(await server.readTicket(ticket)).toEqual(ticket)
})

test("a sync brings none of another company's rows", async () => {
  const { marta, grace } = await neighbours()
  const idsSeenBy = async (caller) => {
    const { pages } = await caller.pull({ settings: null, tickets: null, contacts: null })
    const changes = [...pages.flatMap((page) => page.changes), ...(await caller.headStart())]
    return changes.map(({ id }) => id)
  }

  const [acme, globex] = [await idsSeenBy(marta), await idsSeenBy(grace)]

  expect(globex).not.toEqual([])
  expect(globex.filter((id) => acme.includes(id))).toEqual([])
})

test('each company numbers its own tickets and has its own contacts', async () => {
  const { ticket, grace } = await neighbours()
  const body = { title: 'Hello', body: 'Hello', contact: { email: ticket.contact.email } }

  const created = await grace.request('POST', TICKETS, { body })

  expect(created.body).toMatchObject({ number: 1, contact: { name: null } })
})

test("naming another's company gets a user refused, and a key nothing of it", async () => {
  const { server, globex, grace } = await neighbours()
  const token = await createApiKey(globex, 'Globex shop')

  for (const id of [server.company.id, PLATFORM.id, 'nonsense']) {
    expect((await grace.request('GET', TICKETS, naming(id))).status).toBe(403)
    expect((await server.request('GET', TICKETS, { ...naming(id), token })).body.data).toEqual([])
  }
})

test('the owner of two companies reaches the first, or the one that is named', async () => {
  const { server, marta } = await syncedServer()
  server.clock.advance(1)
  const second = await addCompany(server.store, 'Acme Labs')

  expect((await marta.request('GET', TICKETS)).body.data).toHaveLength(1)
  expect((await marta.request('GET', TICKETS, naming(second.id))).body.data).toEqual([])
})
