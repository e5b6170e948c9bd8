import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { deskhand, startDeskhand, startWithSettings } from '../e2e/support/processes'
import { fanningOut } from './bench-broadcasts'
import { changingMany } from './bench-bulk'
import { hostKeys, polling } from './bench-polls'
import { counting, reading } from './bench-reading'
import { firstSync, propagation } from './bench-sync'
import { usingTheWindow } from './bench-window'
import { withDatabase } from './timing'

const SIZES = {
  usual: { tickets: 10_000, contacts: 100_000 },
  large: { tickets: 100_000, contacts: 1_000_000 },
}

/** In this order. Those between the first and `polls` use the cache that `sync` leaves. */
const PARTS = {
  sync: [firstSync],
  core: [reading, counting, propagation, changingMany],
  window: [usingTheWindow],
  polls: [polling],
  'fan-out': [fanningOut],
}

/** A new demo's statistics are counted at its first start, which would slow the first figures. */
async function runFirstJobs(data) {
  const server = await startDeskhand(data, 'serve', '--port', '0')
  const isBusy = (db) =>
    db.prepare('select 1 from jobs where run_at <= ? or (attempts > 0 and run_at)').get(Date.now())
  while (await withDatabase(join(data, 'server/server.db'), isBusy)) await setTimeout(500)
  await server.stop()
}

/** Making a company takes minutes, so one that an earlier run left in `folder` is used again. */
async function makeCompany(size, folder) {
  if (existsSync(folder)) return
  const { tickets, contacts } = SIZES[size]
  const unfinished = `${folder}.new`
  console.error(`Making the ${size} company`)
  rmSync(unfinished, { recursive: true, force: true })
  await deskhand(unfinished, 'demo', `--tickets=${tickets}`, `--contacts=${contacts}`)
  await runFirstJobs(unfinished)
  renameSync(unfinished, folder)
}

function stepsFor(only = Object.keys(PARTS)) {
  const unknown = only.find((name) => !Object.hasOwn(PARTS, name))
  if (unknown) throw new Error(`--only must be one of: ${Object.keys(PARTS)}`)
  const needsCache = only.includes('core') || only.includes('window')
  const isWanted = (name) => only.includes(name) || (name === 'sync' && needsCache)
  return Object.entries(PARTS).flatMap(([name, steps]) => (isWanted(name) ? steps : []))
}

const rounded = (figure) => (figure === undefined ? null : Number(figure.toPrecision(3)))

export async function measure(size, { only, data }) {
  if (!Object.hasOwn(SIZES, size)) throw new Error(`--size must be one of: ${Object.keys(SIZES)}`)
  const steps = stepsFor(only)
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'))
  const serverData = join(folder, 'server')
  let server
  try {
    await makeCompany(size, data ? join(data, size) : serverData)
    if (data) cpSync(join(data, size), serverData, { recursive: true })
    const settings = { JWT_PUBLIC_KEY: hostKeys.publicKey }
    server = await startWithSettings(settings, serverData, ['serve', '--port', '0'])
    const scene = {
      folder,
      url: server.url,
      serverData,
      serverFile: join(serverData, 'server/server.db'),
      consoleData: join(folder, 'desk'),
    }
    const results = []
    for (const step of steps) {
      console.error(`${size}: ${step.name}`)
      results.push(...(await step(scene)))
    }
    return results.map(({ name, value, unit = 'ms', baseline }) => ({
      name,
      size,
      value: rounded(value),
      unit,
      baseline: rounded(baseline),
    }))
  } finally {
    await server?.stop()
    rmSync(folder, { recursive: true })
  }
}
