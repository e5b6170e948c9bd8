import { fork } from 'node:child_process'
import { once } from 'node:events'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { listCompanies } from '../../../src-server/companies/find-company'
import { readIdentity } from '../../../src-server/database/identity'
import { onPostgres, temporaryDatabase } from '../../support/database'
import { addCompany, testStore } from '../../support/server'

const answerOf = async (child) => (await once(child, 'message'))[0]

async function startProcess() {
  const child = fork(new URL('../../support/store-process.js', import.meta.url), { execArgv: [] })
  onTestFinished(() => child.kill())
  await answerOf(child)
  return child
}

test('a database that is opened again keeps its identity and its data', async () => {
  const database = await temporaryDatabase({ bare: true })
  const first = await testStore({ database })
  await addCompany(first)

  const second = await testStore({ database })

  expect(await readIdentity(second)).toEqual(await readIdentity(first))
  expect(await listCompanies(second)).toMatchObject([{ slug: 'acme' }])
})

test('a database from a newer version is refused', async () => {
  const database = await temporaryDatabase({ bare: true })
  const { acrossCompanies } = await testStore({ database })
  await sql`insert into kysely_migration values ('9999-future', '2099-01-01T00:00:00.000Z')`.execute(
    acrossCompanies,
  )

  await expect(testStore({ database })).rejects.toThrow('newer-database')
})

test('two processes that start at once on an empty database migrate it once', async () => {
  const processes = await Promise.all([startProcess(), startProcess()])

  // The race is seldom lost on SQLite, where a round is also cheap.
  for (let round = 0; round < (onPostgres ? 3 : 50); round++) {
    const database = await temporaryDatabase({ bare: true })
    for (const child of processes) child.send(database)

    expect(await Promise.all(processes.map(answerOf))).toEqual(['opened', 'opened'])
    const { acrossCompanies } = await testStore({ database })
    expect(await acrossCompanies.selectFrom('serverIdentity').selectAll().execute()).toHaveLength(1)
  }
})
