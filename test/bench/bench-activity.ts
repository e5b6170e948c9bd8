import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { isoTime } from '#shared/api/fields'
import { DAY } from '#shared/time/clock'
import { OWNER } from '../../src-server/demo/team'
import { deskhand, PASSWORD, startDeskhand } from '../e2e/support/processes'
import { withConsole } from './bench-console'
import { median } from './timing'

const OPERATOR = 'olga@example.com'
const ENTRIES = 1_000_000
const PERIOD = 29 * DAY
const GAP = Math.floor(PERIOD / ENTRIES)
const NEW_ID = `printf('%08x', n) || substr(id, 9)`
const NEW_TIME = `:start + n * ${GAP}`

/** Fills a table with copies of the demo's entries, which take turns through the period. */
function multiply(db, table, replaced, { where = 'true', start }) {
  const columns = db.pragma(`table_info(${table})`).map(({ name }) => replaced[name] ?? `"${name}"`)
  db.exec(`create temp table originals as select * from ${table} where ${where} order by id`)
  const count = db.prepare('select count(*) from originals').pluck().get()
  db.prepare(
    `with recursive numbers (n) as (select ${count} union all select n + 1 from numbers limit ${ENTRIES - count})
     insert into ${table} select ${columns.join()}
     from numbers cross join originals on originals.rowid = n % ${count} + 1`,
  ).run({ start })
  db.exec('drop table originals')
}

function inFile(file, work) {
  const db = new Sqlite(file)
  db.pragma('cache_size = -500000')
  db.pragma('synchronous = off')
  work(db)
  db.close()
}

function fill(folder, companyId) {
  const start = Date.now() - PERIOD
  const replaced = { id: NEW_ID, created_at: NEW_TIME }
  inFile(join(folder, 'server/server.db'), (db) => {
    const where = `company_id = '${companyId}'`
    // Off the feed, since the cache gets its copies below.
    multiply(db, 'activity_entries', { ...replaced, version: '0' }, { where, start })
  })
  const cache = readdirSync(folder, { recursive: true }).find((name) =>
    name.endsWith(join(companyId, 'cache.db')),
  )
  inFile(join(folder, cache), (db) => {
    const data = `json_set(data, '$.id', ${NEW_ID}, '$.createdAt', cast(${NEW_TIME} as integer))`
    multiply(db, 'activity_entries', { id: NEW_ID, data }, { start })
    multiply(db, 'activity_list', replaced, { start })
  })
}

/** The combinations that match nothing are the worst: they read all that their first filter has. */
function filtersLike({ actor, subject }) {
  return {
    none: {},
    group: { group: 'accounts' },
    event: { event: 'ticket.replied' },
    actor: { actor: actor.id },
    ticket: { subject: subject.id },
    failures: { result: 'failure' },
    country: { country: 'DE' },
    'actor, event and country': { actor: actor.id, event: 'ticket.replied', country: 'DE' },
    'a day, two weeks ago': {
      from: isoTime(Date.now() - 15 * DAY),
      to: isoTime(Date.now() - 14 * DAY),
    },
    search: { search: 'replied' },
    'search, no match': { search: 'zzz' },
    'actor and country, no match': { actor: actor.id, country: 'IS' },
    'event and country, no match': { event: 'ticket.replied', country: 'IS' },
  }
}

async function asOperator(url) {
  const body = JSON.stringify({ email: OPERATOR, password: PASSWORD })
  const signIn = { method: 'POST', body, headers: { 'content-type': 'application/json' } }
  const { token } = await (await fetch(`${url}/api/v2/sessions`, signIn)).json()
  const headers = { authorization: `Bearer ${token}` }
  return async (name, input) => {
    const path = name === 'activity.page' ? 'server-activity' : 'server-activity/histogram'
    const response = await fetch(`${url}/api/v2/${path}?${new URLSearchParams(input)}`, { headers })
    if (!response.ok) throw new Error(await response.text())
    return response.json()
  }
}

async function timePages(desk, url) {
  const { data } = await desk.query('activity.page', { event: 'ticket.changed' })
  const sources = {
    cache: desk.query,
    server: (name, input) => desk.command('server.call', { name, input }),
    'whole server': await asOperator(url),
  }
  const month = { from: isoTime(Date.now() - PERIOD), to: isoTime(Date.now()), bars: 60 }
  for (const [source, read] of Object.entries(sources)) {
    const { bars } = await read('activity.histogram', { ...month, bars: 1 })
    if (bars[0].count < 0.99 * ENTRIES)
      throw new Error(`The ${source} has ${bars[0].count} entries`)
  }
  const calls = [
    ...Object.entries(filtersLike(data[0])).map(([name, filter]) => [name, 'page', filter]),
    ['histogram of all', 'histogram', month],
  ]
  const results = []
  for (const [name, kind, filter] of calls) {
    const result = { name, unit: 'ms' }
    for (const [source, read] of Object.entries(sources)) {
      const time = await median(() => read(`activity.${kind}`, filter))
      result[source] = Number(time.toPrecision(2))
    }
    results.push(result)
  }
  return results
}

export async function measureActivity() {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'))
  await deskhand(folder, 'setup', '--name', 'Acme', '--email', OPERATOR)
  await deskhand(folder, 'demo', '--contacts=600')
  const server = await startDeskhand(folder, 'serve', '--port', '0')
  const data = join(folder, 'desk')
  try {
    const companyId = await withConsole(data, async (desk) => {
      const credentials = { email: OWNER.email, password: PASSWORD }
      await desk.command('account.connect', { url: server.url, ...credentials })
      await desk.command('sync.now', null)
      return (await desk.query('activity.page', {})).data[0].company.id
    })
    fill(folder, companyId)
    return await withConsole(data, (desk) => timePages(desk, server.url))
  } finally {
    await server.stop()
    rmSync(folder, { recursive: true })
  }
}
