import Sqlite from 'better-sqlite3'
import { expect } from 'vitest'
import { COMPANY_HEADER } from '#shared/accounts/sign-in'
import { entities } from '#shared/sync/entities'
import { streams } from '#shared/sync/streams'
import { requester } from '../support/server'

function readFile(file, read) {
  const db = new Sqlite(file, { readonly: true })
  try {
    return read((sql) => db.prepare(sql).pluck().all())
  } finally {
    db.close()
  }
}

function cachedRows(desk, company) {
  const rowsOf = (select, [entity, { table }]) =>
    select(`select data from ${table}`)
      .map((data) => JSON.parse(data))
      .map((row) => [`${entity} ${row.id}`, row])
  return readFile(desk.file('cache.db', company.id), (select) =>
    Object.fromEntries(Object.entries(entities).flatMap((entry) => rowsOf(select, entry))),
  )
}

/** What a new console of this member would be given. */
async function serversView(server, desk, company) {
  const cursors = Object.fromEntries(streams.map((stream) => [stream, null]))
  const { body } = await requester(server.url, desk.network.token)('POST', '/api/v2/sync/pull', {
    body: { cursors, limit: 5000 },
    headers: { [COMPANY_HEADER]: company.id },
  })
  const changes = body.pages.flatMap((page) => page.changes).filter(({ row }) => row !== null)
  return Object.fromEntries(changes.map(({ entity, id, row }) => [`${entity} ${id}`, row]))
}

/** Holds at every step: a message that waits to be sent shows in its conversation. */
export async function expectPendingToShow(desk) {
  for (const { state, name, args } of await desk.outbox()) {
    if (state !== 'pending' || !['ticket.reply', 'ticket.addNote'].includes(name)) continue
    const bodies = (await desk.detail({ id: args.ticketId }))?.messages.map(({ body }) => body)
    if (bodies) expect(bodies, 'a pending message is shown').toContain(args.body)
  }
}

/** `desk` has `company` open. */
export async function expectLevel({ server, companies }, desk, company) {
  const cached = cachedRows(desk, company)
  expect(cached, 'the cache is the server’s view').toEqual(await serversView(server, desk, company))
  for (const { slug } of companies.filter((other) => other !== company)) {
    expect(JSON.stringify(cached), 'no other company’s row').not.toContain(`${slug}text`)
  }

  const rows = (entity) => Object.keys(cached).filter((key) => key.startsWith(`${entity} `))
  const listed = rows('ticket').filter((key) => cached[key].mergedIntoId === null)
  expect((await desk.page()).total, 'the list has every ticket').toBe(listed.length)
  for (const { body, ticketId } of rows('message').map((key) => cached[key])) {
    const found = (await desk.page({ search: body })).tickets.map(({ id }) => id)
    expect(found, `a search finds ${body}`).toContain(ticketId)
  }

  const stuck = await desk.outbox()
  const unexplained = stuck.filter(({ state, problems }) => state !== 'parked' && !problems.length)
  expect(unexplained, 'the outbox has drained, or shows a reason').toEqual([])
}

function textsKeptBy(desk, company) {
  return readFile(desk.file('outbox.db', company.id), (select) => [
    ...select('select args from mutations where closed_at is null'),
    ...select('select text from drafts'),
  ])
}

export async function expectNothingLost({ ledger, desks }, company) {
  const messages = await company.store().db.selectFrom('messages').select('body').execute()
  const sent = messages.flatMap(({ body }) => body.split(/\s+/))
  const hasCopy = (authorId) => desks.filter(({ id }) => id === authorId).length > 1
  for (const { text, authorId, mayBeGone } of ledger.messagesIn(company)) {
    const times = sent.filter((word) => word === text).length
    const authors = desks.filter(({ id }) => id === authorId)
    const isKept = () => authors.some((desk) => textsKeptBy(desk, company).join().includes(text))
    // A copied profile has the drafts too, and its user may send one from each computer.
    expect(times, `${text} is not doubled`).toBeLessThanOrEqual(hasCopy(authorId) ? 2 : 1)
    expect(times > 0 || mayBeGone || isKept(), `${text} is not lost`).toBe(true)
  }
}

export async function expectCountsToHold(company) {
  const all = (table) => company.store().db.selectFrom(table).selectAll().execute()
  const [tickets, votes, contacts, recipients, broadcasts, statistics] = await Promise.all(
    ['tickets', 'votes', 'contacts', 'recipients', 'notifications', 'broadcastStatistics'].map(all),
  )
  for (const ticket of tickets) {
    const cast = votes.filter(({ ticketId }) => ticketId === ticket.id)
    expect(ticket.votes, `the votes of ticket ${ticket.number}`).toBe(cast.length)
  }
  const numbers = new Set(contacts.map(({ number }) => number))
  for (const { id, number } of broadcasts.filter(({ notice, sentAt }) => sentAt && !notice)) {
    const receipts = recipients.filter(
      ({ notificationNumber, contactNumber }) =>
        notificationNumber === number && numbers.has(contactNumber),
    )
    const { received = 0, read = 0 } = statistics.find((row) => row.id === id) ?? {}
    expect({ received, read }, `the receipts of broadcast ${number}`).toEqual({
      received: receipts.length,
      read: receipts.filter(({ readAt }) => readAt !== null).length,
    })
  }
}
