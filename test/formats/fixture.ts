import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { temporaryDirectory } from '../support/database'

/** One folder for each version of the stored formats. A folder never changes once it is released. */
export const FIXTURES = join(import.meta.dirname, 'fixtures')

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))

/** A new database is mostly empty pages, so the repository keeps it compressed. */
export function packDatabases(folder) {
  for (const file of filesIn(folder).filter((name) => name.endsWith('.db'))) {
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }))
    rmSync(file)
  }
}

/** Gives a copy that a test may change, and what the fixture is known to hold. */
export function unpack(name) {
  const folder = temporaryDirectory()
  cpSync(join(FIXTURES, name), folder, { recursive: true })
  for (const file of filesIn(folder).filter((path) => path.endsWith('.db.gz'))) {
    writeFileSync(file.replace(/\.gz$/, ''), gunzipSync(readFileSync(file)))
  }
  return { folder, expected: JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) }
}

export async function rowCounts({ acrossCompanies }) {
  const db = acrossCompanies.withoutPlugins()
  const counts = {}
  for (const { name } of await db.introspection.getTables()) {
    counts[name] = (await db.selectFrom(name).selectAll().execute()).length
  }
  return counts
}

/** What a user sees of a console's data, in terms that outlast a change of format. */
export async function summaryOf(desk) {
  const { tickets } = await desk.page({ sort: 'newest' })
  const conversations = []
  for (const ticket of tickets) {
    const draft = await desk.draft(ticket)
    const lengths = (await desk.bodies(ticket)).map((body) => body.length).join()
    conversations.push(`#${ticket.number} ${ticket.title} (${lengths}) ${draft}`.trim())
  }
  return {
    conversations,
    contacts: (await desk.query('contacts.page', {})).total,
    outbox: (await desk.outbox()).map(({ name, state, args }) => [name, state, args.body ?? null]),
  }
}
