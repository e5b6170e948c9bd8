import { join } from 'node:path'
import { pino } from 'pino'
import { connectStore } from '../../../src-server/database/open-store'
import { testCli } from '../../support/cli'
import { testClock } from '../../support/clock'
import { temporaryDatabase, temporaryDirectory } from '../../support/database'

export const backupPath = () => join(temporaryDirectory(), 'desk.backup')

/** The command line on a database that has no schema yet. */
export async function installation({ url } = {}) {
  const cli = await testCli({ DATABASE_URL: url })
  return { ...cli, database: url ? { url } : { file: join(cli.directory, 'server', 'server.db') } }
}

export const newInstallation = async () => installation(await temporaryDatabase({ bare: true }))

/** Opens a database as it is, and only for the time of `work`. */
export async function using(database, work) {
  const store = connectStore({ database, clock: testClock(), log: pino({ level: 'silent' }) })
  return work(store).finally(() => store.close())
}

/** Every row of every table, read without the code under test. */
export function contentsOf(database) {
  return using(database, async ({ acrossCompanies }) => {
    const db = acrossCompanies.withoutPlugins()
    const contents = {}
    for (const { name } of await db.introspection.getTables()) {
      const rows = await db.selectFrom(name).selectAll().execute()
      contents[name] = rows.map((row) => JSON.stringify(row)).sort()
    }
    return contents
  })
}
