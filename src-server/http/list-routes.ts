import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import { openStore } from '../database/open-store'
import type { Store } from '../database/store'
import type { ServerSettings } from '../settings'
import { createApi } from './api'
import type { ApiRoute } from './versions/route-list'

async function routesOf(store: Store): Promise<readonly ApiRoute[]> {
  const api = await createApi(store)
  try {
    await api.ready()
    return api.apiRoutes
  } finally {
    await api.close()
  }
}

/** The routes of a server with these settings. It gets a database of its own, and no port. */
export async function listRoutes(settings: ServerSettings): Promise<readonly ApiRoute[]> {
  const folder = await mkdtemp(join(tmpdir(), 'deskhand-routes-'))
  const database = { file: join(folder, 'server.db') }
  const log = pino({ level: 'silent' })
  try {
    const store = await openStore({ database, clock: Date.now, log, settings })
    return await routesOf(store).finally(() => store.close())
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
