import type { Logger } from 'pino'
import type { Clock } from '#shared/time/clock'
import { subscribers } from '../events/subscribers'
import { migrate } from './migrate'
import { postgresEngine } from './postgres'
import { sqliteEngine } from './sqlite'
import { createStore, type Store } from './store'

export type DatabaseLocation = { readonly file: string } | { readonly url: string }

export interface StoreOptions {
  readonly database: DatabaseLocation
  readonly clock: Clock
  readonly log: Logger
}

/** Opens the database, creating it or bringing it up to date first. */
export async function openStore({ database, clock, log }: StoreOptions): Promise<Store> {
  const engine = 'url' in database ? postgresEngine(database.url, log) : sqliteEngine(database.file)
  const store = createStore({ engine, clock, log, subscribers })
  try {
    await migrate(store.acrossCompanies)
    return store
  } catch (error) {
    await store.close()
    throw error
  }
}
