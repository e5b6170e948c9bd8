// Another process of the server: it opens and closes each database that it is sent.
import { fileURLToPath } from 'node:url'
import { pino } from 'pino'
import { runnerImport } from 'vite'

const source = fileURLToPath(new URL('../../src-server/database/open-store.ts', import.meta.url))
const { openStore } = (await runnerImport(source)).module

process.on('message', async (database) => {
  try {
    const store = await openStore({ database, clock: Date.now, log: pino({ level: 'silent' }) })
    await store.close()
    process.send('opened')
  } catch (error) {
    process.send(String(error.stack))
  }
})
process.send('ready')
