import type { Kysely } from 'kysely'
import type { Logger } from 'pino'
import type { Actor } from '#shared/events/domain-event'
import { memoizedUpTo } from '#shared/functions/memoized'
import type { Clock } from '#shared/time/clock'
import { currentOrigin } from '../origin/origin'
import { bindToCompany, type CompanyDatabase } from './company-scope'
import {
  writeInCompany,
  type CompanyTransaction,
  type ServerTransaction,
  type Subscriber,
} from './company-transaction'
import { connect, type QueryListener } from './connect'
import type { ChangeListener, Engine } from './engine'
import type { AllTables } from './tables'
import type { ServerSettings } from '../settings'

export type { ServerTransaction }

type Work<Handle, Result> = (handle: Handle) => Promise<Result>

/** What feature code is given. Inside `write` and `snapshot`, use the handle that they pass. */
export interface CompanyStore {
  readonly id: string
  readonly db: CompanyDatabase
  readonly clock: Clock
  readonly log: Logger
  readonly settings: ServerSettings
  /** One transaction. It blocks the company's other writers, so keep it short. */
  write<Result>(actor: Actor, work: Work<CompanyTransaction, Result>): Promise<Result>
  /** Reads one consistent state. */
  snapshot<Result>(work: Work<CompanyDatabase, Result>): Promise<Result>
  /** Rids the database's files of what was deleted. False asks for another try later. */
  purge(): Promise<boolean>
}

/** The whole database. It is for set-up, the job runner, and finding out whose a request is. */
export interface Store {
  readonly acrossCompanies: Kysely<AllTables>
  readonly engine: Engine
  readonly clock: Clock
  readonly log: Logger
  readonly settings: ServerSettings
  company(id: string): CompanyStore
  transaction<Result>(work: Work<ServerTransaction, Result>): Promise<Result>
  /** Calls back after a commit, in any process, that changed synced rows. */
  onChange(listener: ChangeListener): () => void
  /** Calls back after each statement of this process, with the milliseconds that it took. */
  onQuery(listener: QueryListener): () => void
  close(): Promise<void>
}

interface StoreParts {
  readonly engine: Engine
  readonly clock: Clock
  readonly log: Logger
  readonly settings: ServerSettings
  readonly subscribers: readonly Subscriber[]
}

/** What a company's transaction may read of the tables that belong to no company. */
function serverReaders(db: Kysely<AllTables>): Pick<CompanyTransaction, 'readChoice' | 'readUser'> {
  const users = db.selectFrom('users').select(['id', 'name', 'email'])
  return {
    readChoice: (choice) => choice.read(db),
    readUser: (field, value) => users.where(field, '=', value).executeTakeFirst(),
  }
}

export function createStore({ engine, clock, log, settings, subscribers }: StoreParts): Store {
  const queryListeners = new Set<QueryListener>()
  const db = connect(engine, (sql, duration) => {
    for (const listener of queryListeners) listener(sql, duration)
  })
  const listeners = new Set<ChangeListener>()
  let stopListening: (() => Promise<void>) | undefined

  function notify(companyId: string | null): void {
    for (const listener of listeners) listener(companyId)
  }

  async function transaction<Result>(work: Work<ServerTransaction, Result>): Promise<Result> {
    const changed = new Set<string>()
    const origin = currentOrigin()
    const result = await db.transaction().execute(async (trx) => {
      const last: Work<ServerTransaction, void>[] = []
      const beforeCommit = (step: Work<ServerTransaction, void>) => void last.push(step)
      const shared = { ...serverReaders(trx), origin, clock, settings, beforeCommit }
      const server: ServerTransaction = {
        acrossCompanies: trx,
        now: clock(),
        async inCompany(companyId, actor, companyWork) {
          const setting = { ...shared, db: bindToCompany(trx, companyId), companyId, actor }
          const written = await writeInCompany(setting, subscribers, companyWork)
          if (written.changedFeed) {
            changed.add(companyId)
            await engine.announce(trx, companyId)
          }
          return written.result
        },
      }
      const outcome = await work(server)
      for (const step of last) await step(server)
      return outcome
    })
    changed.forEach(notify)
    return result
  }

  function company(id: string): CompanyStore {
    return {
      id,
      clock,
      log,
      settings,
      db: bindToCompany(db, id),
      write: (actor, work) => transaction((server) => server.inCompany(id, actor, work)),
      purge: () => engine.purge(db),
      snapshot: (work) =>
        db
          .transaction()
          .setIsolationLevel(engine.snapshot.isolationLevel)
          .setAccessMode(engine.snapshot.accessMode)
          .execute((trx) => work(bindToCompany(trx, id))),
    }
  }

  return {
    acrossCompanies: db,
    engine,
    clock,
    log,
    settings,
    company: memoizedUpTo(1000, company),
    transaction,
    onChange(listener) {
      stopListening ??= engine.listen(notify)
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    onQuery(listener) {
      queryListeners.add(listener)
      return () => queryListeners.delete(listener)
    },
    async close() {
      await stopListening?.()
      await db.destroy()
    },
  }
}
