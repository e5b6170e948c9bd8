import type {
  AccessMode,
  CompiledQuery,
  Dialect,
  IsolationLevel,
  Kysely,
  SelectQueryBuilder,
} from 'kysely'
import type { AllTables } from './tables'

/** Null stands for "any company". */
export type ChangeListener = (companyId: string | null) => void

export type RawRow = Record<string, unknown>

/** All that differs between SQLite and PostgreSQL. */
export interface Engine {
  readonly dialect: Dialect
  /** The settings of a transaction that reads one consistent state. */
  readonly snapshot: { isolationLevel: IsolationLevel; accessMode: AccessMode }
  /** The hidden column that tells the rows of any table apart. */
  readonly rowId: 'rowid' | 'ctid'
  /** Reads what is committed, for an engine whose one connection may be in a transaction. */
  readonly readAtOnce?: (select: CompiledQuery) => RawRow[]
  /** Keeps two workers from claiming the same rows. */
  claiming<Tables, Table extends keyof Tables, Output>(
    query: SelectQueryBuilder<Tables, Table, Output>,
  ): SelectQueryBuilder<Tables, Table, Output>
  /** Rids the files of what was deleted. False: another process is in the way, so try again. */
  purge(db: Kysely<AllTables>): Promise<boolean>
  /** Every row of a table, a few at a time. It needs a transaction. */
  scan(transaction: Kysely<AllTables>, table: string): AsyncIterable<RawRow>
  /** Keeps other processes out until the engine is closed. False: one has the database open. */
  keepOthersOut(connection: Kysely<AllTables>): Promise<boolean>
  /** Tells other processes of a change, if and when the transaction commits. */
  announce(transaction: Kysely<AllTables>, companyId: string): Promise<void>
  /** Hears of the changes that other processes make. Returns the way to stop. */
  listen(listener: ChangeListener): () => Promise<void>
  /** Passes a short text to every node of the server, without storing it. It may get lost. */
  relay(message: string): Promise<void>
  hearRelayed(listener: (message: string) => void): () => Promise<void>
}
