import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { OWNER } from '../../src-server/demo/team'
import { PASSWORD } from '../e2e/support/processes'
import { withConsole } from './bench-console'
import { percentile, timed, withDatabase } from './timing'

/** What a console caches of a ticket, and the column by which it finds each part. */
const TABLES = {
  tickets: 'contact_id',
  messages: 'ticket_id',
  timeline_entries: 'ticket_id',
  votes: 'ticket_id',
}

function load(db, table, rows) {
  const columns = Object.keys(rows[0])
  db.exec(`create table ${table} (${columns.join()}, primary key (id))`)
  const insert = db.prepare(`insert into ${table} values (${columns.map(() => '?').join()})`)
  for (const row of rows) insert.run(Object.values(row))
  db.exec(`create index ${table}_by_owner on ${table} (${TABLES[table]})`)
}

/** Rows that are in memory already go into a new file in one transaction, and then into FTS5. */
function plainLoad({ folder, serverFile }) {
  const file = join(folder, 'plain.db')
  return withDatabase(serverFile, async (source) => {
    const rows = Object.keys(TABLES).map((table) => [
      table,
      source.prepare(`select * from ${table} order by version`).all(),
    ])
    const loadAll = (db) =>
      db.transaction(() => {
        for (const [table, ofTable] of rows) load(db, table, ofTable)
        db.exec(`
          create virtual table search using fts5 (text, content = '', prefix = '1 2 3');
          insert into search select title from tickets union all select body from messages`)
      })()
    const time = await timed(() => withDatabase(file, loadAll))
    rmSync(file)
    return time
  })
}

/** Everything before the contacts' stream. Asking a search would hurry the indexing on. */
async function untilTicketsAreSearchable(desk, total) {
  await desk.until(async () => (await desk.query('tickets.counts')).all >= total)
  await desk.until(async () => (await desk.query('contacts.page', {})).total > 0)
  await desk.until(async () => !(await desk.page({ search: 'zephyr' })).indexing)
}

const countTickets = (db) =>
  db
    .prepare(
      `select count(*) from tickets where merged_into_id is null
       group by company_id order by 1 desc`,
    )
    .pluck()
    .get()

export async function firstSync(scene) {
  const total = await withDatabase(scene.serverFile, countTickets)
  const [queue, tickets, all] = await withConsole(scene.consoleData, async (desk) => {
    const start = performance.now()
    const after = (promise) => promise.then(() => performance.now() - start)
    await desk.command('account.connect', {
      url: scene.url,
      email: OWNER.email,
      password: PASSWORD,
    })
    const isDone = async () =>
      (await desk.query('sync.status')).download === null &&
      !(await desk.query('contacts.page', { search: 'zephyr' })).indexing
    return [
      await after(desk.until(async () => (await desk.page({})).total > 0)),
      await after(untilTicketsAreSearchable(desk, total)),
      await after(desk.until(isDone)),
    ]
  })
  return [
    { name: 'first-queue', value: queue },
    { name: 'first-sync', value: tickets, baseline: await plainLoad(scene) },
    { name: 'full-download', value: all },
  ]
}

async function timeRenames(desk, colleague) {
  const [{ id }] = (await desk.page({})).tickets
  const titleThere = async () => (await colleague.query('tickets.detail', { id })).ticket.title
  return percentile(0.95, 100, async (run) => {
    const title = `Title ${run}`
    await desk.command('outbox.add', { name: 'ticket.setTitle', args: { ticketId: id, title } })
    await colleague.until(async () => (await titleThere()) === title)
  })
}

export async function propagation({ folder, consoleData }) {
  // A copy spares a second download.
  const copy = join(folder, 'colleague')
  cpSync(consoleData, copy, { recursive: true })
  const value = await withConsole(consoleData, (desk) =>
    withConsole(copy, (colleague) => timeRenames(desk, colleague)),
  )
  rmSync(copy, { recursive: true })
  return [{ name: 'propagation', value }]
}
