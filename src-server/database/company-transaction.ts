import type { Kysely } from 'kysely'
import type { Actor, DomainEvent } from '#shared/events/domain-event'
import type { Clock } from '#shared/time/clock'
import type { Origin } from '../origin/origin'
import { lockFeed, type FeedWriter } from '../sync/feed-writer'
import type { CompanyDatabase } from './company-scope'
import type { ReadChoice } from './server-setting'
import type { AllTables } from './tables'
import type { ServerSettings } from '../settings'

export interface CompanyTransaction {
  readonly companyId: string
  readonly db: CompanyDatabase
  readonly actor: Actor
  /** The request that caused it. Null in a job and on the command line. */
  readonly origin: Origin | null
  readonly settings: ServerSettings
  /** Reads what an operator chose for the whole server. */
  readonly readChoice: ReadChoice
  readonly readUser: (
    field: 'id' | 'email',
    value: string,
  ) => Promise<Pick<AllTables['users'], 'id' | 'name' | 'email'> | undefined>
  /**
   * For the platform company, whose lock comes first, to write in others too. The step runs when
   * all other work is done, since a company's feed cannot be open twice.
   */
  readonly beforeCommit: (step: (server: ServerTransaction) => Promise<void>) => void
  readonly now: number
  /** The only way to write a synced row. */
  readonly feed: FeedWriter
  /** Subscribers run before the commit, so what they write stands or falls with the change. */
  readonly emit: (event: DomainEvent) => void
}

export interface ServerTransaction {
  readonly acrossCompanies: Kysely<AllTables>
  readonly now: number
  inCompany<Result>(
    companyId: string,
    actor: Actor,
    work: (transaction: CompanyTransaction) => Promise<Result>,
  ): Promise<Result>
}

export type Subscriber = (transaction: CompanyTransaction, event: DomainEvent) => Promise<void>

type Setting = Omit<CompanyTransaction, 'now' | 'feed' | 'emit'> & { readonly clock: Clock }

export async function writeInCompany<Result>(
  { clock, ...setting }: Setting,
  subscribers: readonly Subscriber[],
  work: (transaction: CompanyTransaction) => Promise<Result>,
): Promise<{ result: Result; changedFeed: boolean }> {
  const { feed, finish } = await lockFeed(setting.db, clock)
  const events: DomainEvent[] = []
  // The time is read under the lock, so that it never runs against the order of versions.
  const transaction: CompanyTransaction = {
    ...setting,
    now: clock(),
    feed,
    emit: (event) => events.push(event),
  }
  const result = await work(transaction)
  // A subscriber may emit too; the loop then reaches those events as well.
  for (const event of events) {
    for (const subscriber of subscribers) await subscriber(transaction, event)
  }
  return { result, changedFeed: await finish() }
}
