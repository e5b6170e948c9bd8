import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { onPostgres, temporaryDatabase } from '../../support/database'
import { seedTickets } from '../../support/seed-tickets'
import { addCompany, testServer, testStore } from '../../support/server'
import { listenForEvents } from '../../support/sync-caller'

const PULL = 'event: pull\ndata:'

/** A console that listens, and has had the greeting. */
async function listeningTo(server) {
  const events = await listenForEvents(server.url, server.key)
  expect(await events.next()).toBe(PULL)
  return events
}

/** PostgreSQL also wakes everyone once its listener connects, so only SQLite can count events. */
const countsEvents = test.skipIf(onPostgres)

test('a console is told to pull on connecting and after a change, and is told nothing else', async () => {
  const server = await testServer()
  const events = await listeningTo(server)

  await server.openTicket()

  expect(events.response.headers.get('content-type')).toBe('text/event-stream')
  expect(await events.next()).toBe(PULL)
})

countsEvents("a refused change, a read and another company's change wake nobody", async () => {
  const server = await testServer()
  const events = await listeningTo(server)

  await addCompany(server.store, 'Globex')
  await server.customerWrites({ id: 7 }, 'Hello?')
  await server.request('GET', '/api/v2/tickets')
  await server.stop()

  expect(await events.next()).toBeUndefined()
})

test('a change made through another node wakes the consoles of this one', async () => {
  const database = await temporaryDatabase()
  const server = await testServer({ database })
  const other = await testStore({ database })
  const events = await listeningTo(server)

  await seedTickets(other.company(server.company.id), [{}])

  expect(await events.next()).toBe(PULL)
})

test.runIf(onPostgres)('a node that lost its listener catches up, then hears again', async () => {
  const database = await temporaryDatabase()
  const [store, other] = [await testStore({ database }), await testStore({ database })]
  const nextChange = () => new Promise((resolve) => store.onChange(resolve))
  expect(await nextChange()).toBeNull()

  const reconnected = nextChange()
  await sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and query like 'listen %'
  `.execute(other.acrossCompanies)
  expect(await reconnected).toBeNull()

  const heard = nextChange()
  await seedTickets(other.company('acme'), [{}])
  expect(await heard).toBe('acme')
})

test('the stream of a session that has ended is closed instead of being told of a change', async () => {
  const server = await testServer()
  const { token } = (await server.signIn()).body
  const events = await listenForEvents(server.url, token)
  await server.request('DELETE', '/api/v2/sessions/current', { token })

  await server.openTicket()

  const heard = []
  for (let event; (event = await events.next());) heard.push(event)
  expect(onPostgres ? heard.slice(0, 1) : heard).toEqual([PULL])
})
