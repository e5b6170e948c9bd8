import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { colleagueConsole, syncInTurn, testConsole } from '../../support/console'
import { onPostgres, temporaryDatabase } from '../../support/database'
import { testServer } from '../../support/server'
import { runDueJobs } from '../../support/sync-caller'
import { putContact, seedContacts } from './seed'

/** One for each way in which personal data gets in. Lower case, as the search index keeps it. */
const SECRETS = {
  address: 'zephyrine',
  name: 'quillfeather',
  externalId: 'xylograph',
  fact: 'yarrowgate',
  title: 'wolframite',
  newTitle: 'vermiculite',
  message: 'umbrageous',
  reply: 'tourmaline',
  draft: 'sarsaparilla',
  nickname: 'rhadamanthus',
}
const neighbours = (from) =>
  Array.from({ length: 100 }, (_, index) => ({ email: `z${from + index}@example.com` }))

/** A person of whom the server and two consoles have learnt much, among others who stay. */
async function wellKnownPerson() {
  const database = await temporaryDatabase()
  const server = await testServer({ database })
  const [marta, omar] = [await testConsole(server), await colleagueConsole(server, 'Omar')]
  const email = `${SECRETS.address}@example.com`
  const kept = await server.openTicket()
  await seedContacts(server.company, neighbours(0))
  const ticket = await server.openTicket({
    title: SECRETS.title,
    body: SECRETS.message,
    contact: { email, name: SECRETS.name },
  })
  // Omar has not heard of her yet, so his new contact becomes an alias.
  const info = [{ name: 'Known as', value: SECRETS.nickname }]
  await omar.add('contact.create', { contactId: randomUUID(), email, info })
  await syncInTurn(omar, marta)
  await marta.reply(ticket, SECRETS.reply)
  await marta.change('ticket.setTitle', ticket, { title: SECRETS.newTitle })
  await marta.change('ticket.assign', ticket, { assigneeId: omar.id })
  await omar.type(ticket, SECRETS.draft)
  await marta.sync()
  await putContact(server, SECRETS.externalId, { info: { Street: SECRETS.fact } })
  const { body: person } = await putContact(server, SECRETS.externalId, { email })
  await seedContacts(server.company, neighbours(100))
  await runDueJobs(server)
  await syncInTurn(marta, omar)
  return { database, server, marta, omar, person, kept }
}

const secretsIn = (has) => Object.keys(SECRETS).filter((kind) => has(SECRETS[kind]))

/** Every table as text, or the very bytes of SQLite's files. */
async function serverContents({ store }, { file }) {
  if (!onPostgres) {
    const folder = dirname(file)
    return readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'))
  }
  const db = store.acrossCompanies
  const tables = await db.introspection.getTables()
  const rows = await Promise.all(
    tables.map(({ name }) => db.selectFrom(name).selectAll().execute()),
  )
  return rows.map((table) => JSON.stringify(table))
}

test('a deleted contact leaves no trace in the server’s database or in any console’s files', async () => {
  const { database, server, marta, omar, person, kept } = await wellKnownPerson()
  async function onServer() {
    const contents = await serverContents(server, database)
    return secretsIn((secret) => contents.some((text) => text.includes(secret)))
  }
  const found = async (desk) => [
    ...(await desk.search(SECRETS.message)),
    ...(await desk.query('contacts.page', { search: SECRETS.name })).contacts,
  ]
  expect(await onServer()).toEqual(Object.keys(SECRETS).filter((kind) => kind !== 'draft'))
  expect(secretsIn(omar.hasOnDisk)).toEqual(Object.keys(SECRETS))
  expect([await found(marta), await found(omar)].flat()).toHaveLength(4)

  await marta.add('contact.delete', { contactId: person.id })
  expect(await found(marta)).toEqual([])
  await marta.sync()
  await runDueJobs(server)

  expect(await onServer()).toEqual([])
  for (const desk of [marta, omar]) {
    await desk.sync()
    expect(await found(desk)).toEqual([])
    expect(await desk.titles()).toEqual([kept.title])
    expect((await desk.query('contacts.page', {})).total).toBe(201)
    desk.quit()
    expect(secretsIn(desk.hasOnDisk)).toEqual([])
  }
})
