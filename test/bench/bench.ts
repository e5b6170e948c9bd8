import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { OWNER } from '../../src-server/demo/team'
import { deskhand, PASSWORD, startDeskhand } from '../e2e/support/processes'
import { attaching, counting } from './bench-broadcasts'
import { changingMany } from './bench-bulk'
import { benchConsole } from './bench-console'
import { median, percentile, timed } from './timing'

const SIZES = {
  usual: { tickets: 10_000, contacts: 100_000 },
  large: { tickets: 100_000, contacts: 1_000_000 },
}
const SEARCHES = ['zephyr', 'the', 'invoi', '"thank you"']

const PLAIN_QUEUE = `
  select * from tickets
  order by case status when 'resolved' then 1 else 0 end, answered,
    case priority when 'high' then 0 when 'standard' then 1 else 2 end,
    case status when 'wait-moderator' then 0 else 1 end, last_message_at desc
  limit 50`
const PLAIN_SEARCH = `
  select ticket_id from messages where body like ? order by created_at desc limit 50`

async function firstSync(desk, url) {
  const start = performance.now()
  await desk.command('account.connect', { url, email: OWNER.email, password: PASSWORD })
  await desk.until(async () => (await desk.page({})).total > 0)
  const firstQueue = performance.now() - start
  await desk.until(async () => (await desk.query('sync.status')).download === null)
  await desk.until(async () => !(await desk.page({ search: 'zephyr' })).indexing)
  await desk.until(async () => !(await desk.query('contacts.page', { search: 'zephyr' })).indexing)
  return [
    { name: 'first-queue', value: firstQueue },
    { name: 'full-download', value: performance.now() - start },
  ]
}

/** The baselines are plain SQL on the server's tables, which hold the same data. */
async function reading(desk, serverFile) {
  const db = new Sqlite(serverFile, { readonly: true })
  const slowest = async (search) => {
    const times = []
    for (const text of SEARCHES) times.push(await median(() => search(text)))
    return Math.max(...times)
  }
  const results = [
    {
      name: 'queue',
      value: await median(() => desk.page({ view: 'all' })),
      baseline: await median(() => db.prepare(PLAIN_QUEUE).all()),
    },
    {
      name: 'search',
      value: await slowest((search) => desk.page({ search })),
      baseline: await slowest((text) =>
        db.prepare(PLAIN_SEARCH).all(`%${text.replaceAll('"', '')}%`),
      ),
    },
  ]
  db.close()
  return results
}

async function writing(desk, colleague) {
  const [{ id }] = (await desk.page({})).tickets
  const rename = (title) =>
    desk.command('outbox.add', { name: 'ticket.setTitle', args: { ticketId: id, title } })
  const propagation = await percentile(0.95, 100, async (run) => {
    await rename(`Title ${run}`)
    await colleague.until(
      async () => (await colleague.query('tickets.detail', { id })).ticket.title === `Title ${run}`,
    )
  })
  return [{ name: 'propagation', value: propagation }]
}

export async function measure(size) {
  if (!Object.hasOwn(SIZES, size)) throw new Error(`--size must be one of: ${Object.keys(SIZES)}`)
  const { tickets, contacts } = SIZES[size]
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'))
  const seeding = await timed(() =>
    deskhand(folder, 'demo', `--tickets=${tickets}`, `--contacts=${contacts}`),
  )
  console.error(`Made the ${size} company in ${Math.round(seeding / 1000)} s`)
  const server = await startDeskhand(folder, 'serve', '--port', '0')
  let desk = benchConsole(join(folder, 'a'))
  let colleague
  try {
    const results = await firstSync(desk, server.url)
    results.push(...(await reading(desk, join(folder, 'server/server.db'))))
    results.push(...(await counting(desk, join(folder, 'server/server.db'))))
    // A copy spares a second download.
    desk.close()
    cpSync(join(folder, 'a'), join(folder, 'b'), { recursive: true })
    desk = benchConsole(join(folder, 'a'))
    colleague = benchConsole(join(folder, 'b'))
    results.push(...(await writing(desk, colleague)))
    colleague.close()
    colleague = undefined
    results.push(...(await changingMany(desk)))
    results.push(...(await attaching(server.url, await deskhand(folder, 'api-key', 'create'))))
    const round = (time) => (time === undefined ? null : Number(time.toPrecision(3)))
    return results.map(({ name, value, baseline }) => ({
      name,
      size,
      value: round(value),
      unit: 'ms',
      baseline: round(baseline),
    }))
  } finally {
    desk.close()
    colleague?.close()
    await server.stop()
    rmSync(folder, { recursive: true })
  }
}
