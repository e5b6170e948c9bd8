import { dirname } from 'node:path'
import { pino } from 'pino'
import type { Credentials } from '#shared/accounts/sign-in'
import type { NewCompany } from '#shared/companies/company'
import { createCompany } from './companies/create-company'
import { openStore } from './database/open-store'
import { openDemo } from './demo/open-demo'
import { startServer } from './server'
import { readServerSettings } from './settings'

export interface EmbeddedServer {
  readonly url: string
  createCompany(input: NewCompany): Promise<void>
  openDemo(): Promise<Credentials>
  close(): Promise<void>
}

/** The same server, inside a console: always on SQLite, and reachable from this computer alone. */
export async function startEmbeddedServer(file: string): Promise<EmbeddedServer> {
  const log = pino({ level: 'warn' }, process.stderr)
  const { SMTP_URL, MAIL_FROM, NOTICE_EXPIRY_DAYS } = process.env
  const settings = readServerSettings({ SMTP_URL, MAIL_FROM, NOTICE_EXPIRY_DAYS }, dirname(file))
  const store = await openStore({ database: { file }, clock: Date.now, log, settings })
  const server = await startServer(store, { host: '127.0.0.1', port: 0 })
  return {
    url: server.url,
    async createCompany(input) {
      await createCompany(store, input)
    },
    openDemo: async () => (await openDemo(store)).credentials,
    async close() {
      await server.close()
      await store.close()
    },
  }
}
