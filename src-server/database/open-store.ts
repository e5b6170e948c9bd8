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

/** Leaves the schema as it is, which only a backup and a restore can work with. */
export function connectStore({ database, clock, log, settings }: StoreOptions): Store {
  const engine = 'url' in database ? postgresEngine(database.url, log) : sqliteEngine(database.file)
  return createStore({ engine, clock, log, settings, subscribers })
}

/** Opens the database, creating it or bringing it up to date first. */
export async function openStore(options: StoreOptions): Promise<Store> {
  const store = connectStore(options)
  try {
    await migrate(store.acrossCompanies)
    return store
  } catch (error) {
    await store.close()
    throw error
  }
}
