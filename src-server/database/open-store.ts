import type { Logger } from 'pino'
import type { Clock } from '#shared/time/clock'
import { subscribers } from '../features'
import type { DatabaseLocation, ServerSettings } from '../settings'
import { migrate } from './migrate'
import { postgresEngine } from './postgres'
import { sqliteEngine } from './sqlite'
import { createStore, type Store } from './store'

export interface StoreOptions {
  readonly database: DatabaseLocation
  readonly clock: Clock
  readonly log: Logger
  readonly settings: ServerSettings
}

/** Opens the database, creating it or bringing it up to date first. */
export async function openStore({ database, clock, log, settings }: StoreOptions): Promise<Store> {
  const engine = 'url' in database ? postgresEngine(database.url, log) : sqliteEngine(database.file)
  const store = createStore({ engine, clock, log, settings, subscribers })
  try {
    await migrate(store.acrossCompanies)
    return store
  } catch (error) {
    await store.close()
    throw error
  }
}
