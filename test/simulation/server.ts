import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { backUp } from '../../src-server/backup/back-up'
import { openBackup } from '../../src-server/backup/read-backup'
import { restore } from '../../src-server/backup/restore'
import { jobs } from '../../src-server/features'
import { createApi } from '../../src-server/http/api'
import { runNextJob } from '../../src-server/jobs/runner'
import { fileOnDisk } from '../../src-server/transfer/reading/source-file'
import { testClock } from '../support/clock'
import { hostKeys } from '../support/customers'
import { temporaryDatabase, temporaryDirectory } from '../support/database'
import { testStore } from '../support/server'

/** The real server, but its jobs run only when a step says so, which lets a seed repeat a run. */
export async function simulatedServer() {
  const clock = testClock()
  const options = {
    clock,
    database: await temporaryDatabase(),
    env: { JWT_PUBLIC_KEY: hostKeys.publicKey },
  }
  const backup = join(temporaryDirectory(), 'backup')
  let api
  let hasBackup = false

  async function start() {
    server.store = await testStore(options)
    api = await createApi(server.store)
    server.url = await api.listen({ host: '127.0.0.1', port: 0 })
    server.store.settings.nowListeningAt(server.url)
  }

  async function restart(whileStopped = () => {}) {
    await api.close()
    await server.store.close()
    await whileStopped()
    await start()
  }

  async function putBackupBack() {
    const store = await testStore(options)
    await restore(store, await openBackup(await fileOnDisk(backup)), { overwrite: true })
    await store.close()
  }

  const server = {
    clock,
    /** Answers of 500, and errors in the simulation's own network. */
    failures: [],
    restart,
    async runJobs() {
      while (await runNextJob(server.store, jobs));
    },
    async backUp() {
      await backUp(server.store, backup)
      hasBackup = true
    },
    restore: () => hasBackup && restart(putBackupBack),
  }
  await start()
  onTestFinished(() => api.close())
  return server
}
