import { dirname } from 'node:path'
import type { Credentials } from '#shared/accounts/sign-in'
import type { NewCompany } from '#shared/companies/company'
import type { Persona } from '#shared/demo/personas'
import { createCompany } from './companies/create-company'
import { openStore } from './database/open-store'
import { openShowcase } from './demo/showcase'
import { createServerLog } from './diagnostics/server-log'
import { startServer } from './server'
import { readServerSettings } from './settings'

type Kind = 'local' | 'demo'

export interface EmbeddedServer {
  readonly url: string
  createCompany(input: NewCompany): Promise<void>
  openDemo(persona: Persona): Promise<Credentials>
  close(): Promise<void>
}

function settingsIn(folder: string, kind: Kind) {
  const { SMTP_URL, MAIL_FROM, NOTICE_EXPIRY_DAYS, NODE_ENV, CAPTURE_QUERIES } = process.env
  // All of the demo's users are invented, and the operator's desk writes to them too.
  const mail = kind === 'demo' ? {} : { SMTP_URL, MAIL_FROM }
  const translation = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => kind !== 'demo' && name.startsWith('TRANSLATION_'),
    ),
  )
  const passedOn = { ...mail, ...translation, NOTICE_EXPIRY_DAYS, NODE_ENV, CAPTURE_QUERIES }
  // The only one who signs in here is the person at this computer.
  return readServerSettings({ ...passedOn, SIGN_IN_ALERTS: 'false' }, folder)
}

/** The same server, inside a console: always on SQLite, and reachable from this computer alone. */
export async function startEmbeddedServer(file: string, kind: Kind): Promise<EmbeddedServer> {
  const settings = settingsIn(dirname(file), kind)
  const log = createServerLog({
    settings,
    clock: Date.now,
    level: 'info',
    keepsFiles: true,
    terminal: process.stderr,
    terminalLevel: 'warn',
  })
  const store = await openStore({ database: { file }, clock: Date.now, log, settings })
  const server = await startServer(store, { host: '127.0.0.1', port: 0 })
  return {
    url: server.url,
    async createCompany(input) {
      await createCompany(store, input)
    },
    openDemo: (persona) => openShowcase(store, persona),
    async close() {
      await server.close()
      await store.close()
    },
  }
}
