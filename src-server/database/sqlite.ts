import { closeSync, mkdirSync, openSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import {
  CompiledQuery,
  sql,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type TransactionSettings,
} from 'kysely'
import { SECOND } from '#shared/time/clock'
import type { Engine, RawRow } from './engine'
import { createReader } from './sqlite-reader'
import { withStatementCache } from './statement-cache'

const POLL_INTERVAL = SECOND / 2
const BUSY_TIMEOUT = 30 * SECOND

class FileDriver extends SqliteDriver {
  constructor(
    private readonly database: Sqlite.Database,
    private readonly closeReader: () => void,
  ) {
    super({ database: withStatementCache(database) })
  }

  /** The last connection to close folds the log into the file, which a reader cannot. */
  override destroy() {
    this.closeReader()
    return super.destroy()
  }

  /** A writer takes the lock at once. Upgrading a read later fails without waiting its turn. */
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings) {
    const begin = settings?.accessMode === 'read only' ? 'begin' : 'begin immediate'
    await connection.executeQuery(CompiledQuery.raw(begin))
  }

  /** On a full disk SQLite has rolled back already, and a second error would hide the first. */
  override async rollbackTransaction(connection: DatabaseConnection) {
    if (this.database.inTransaction) await super.rollbackTransaction(connection)
  }
}

/** SQLite can roll back schema changes, though Kysely does not count on it. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl() {
    return true
  }
}

/** When two processes switch a new file at once, SQLite fails one of them without waiting. */
function switchToWal(database: Sqlite.Database): void {
  try {
    database.pragma('journal_mode = WAL')
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError) || error.code !== 'SQLITE_BUSY') throw error
    // Taking the write lock does wait, and so outlasts the other's switch.
    database.exec('begin immediate; rollback')
    database.pragma('journal_mode = WAL')
  }
}

function openFile(file: string): Sqlite.Database {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  closeSync(openSync(file, 'a', 0o600))
  const database = new Sqlite(file, { timeout: BUSY_TIMEOUT })
  switchToWal(database)
  // A console lets go of a change once the server has answered, so the answer must be durable.
  database.pragma('synchronous = FULL')
  database.pragma('foreign_keys = ON')
  // What is erased is overwritten, not just marked as free.
  database.pragma('secure_delete = ON')
  return database
}

/** The log holds earlier states of pages. Waiting for a long export would stall the server. */
function emptyLog(database: Sqlite.Database): boolean {
  database.pragma('busy_timeout = 0')
  try {
    return database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0
  } finally {
    database.pragma(`busy_timeout = ${BUSY_TIMEOUT}`)
  }
}

/** In WAL mode a connection holds a shared lock on the file for as long as it is open. */
function lockFile(database: Sqlite.Database): boolean {
  database.pragma('busy_timeout = 0')
  database.pragma('locking_mode = EXCLUSIVE')
  try {
    database.exec('begin immediate; commit')
    return true
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError) || error.code !== 'SQLITE_BUSY') throw error
    database.pragma('locking_mode = NORMAL')
    return false
  } finally {
    database.pragma(`busy_timeout = ${BUSY_TIMEOUT}`)
  }
}

export function sqliteEngine(file: string): Engine {
  const database = openFile(file)
  const reader = createReader(database, BUSY_TIMEOUT)
  const dialect = new SqliteDialect({ database })
  const dataVersion = () => database.pragma('data_version', { simple: true })

  return {
    dialect: {
      createDriver: () => new FileDriver(database, reader.close),
      createAdapter: () => new TransactionalAdapter(),
      createQueryCompiler: () => dialect.createQueryCompiler(),
      createIntrospector: (db) => dialect.createIntrospector(db),
    },
    rowId: 'rowid',
    snapshot: { isolationLevel: 'serializable', accessMode: 'read only' },
    readAtOnce: reader.read,
    // There is one writer at a time.
    claiming: (query) => query,
    // Holding the connection keeps it out of a transaction.
    purge: (db) => db.connection().execute(() => Promise.resolve(emptyLog(database))),
    scan: (transaction, table) =>
      transaction
        .selectFrom(sql<RawRow>`${sql.id(table)}`.as('source'))
        .selectAll()
        .stream(),
    keepOthersOut() {
      reader.close()
      return Promise.resolve(lockFile(database))
    },
    announce: () => Promise.resolve(),
    // A file has one server.
    relay: () => Promise.resolve(),
    hearRelayed: () => () => Promise.resolve(),
    listen(listener) {
      let seen = dataVersion()
      const timer = setInterval(() => {
        const current = dataVersion()
        if (current !== seen) listener(null)
        seen = current
      }, POLL_INTERVAL).unref()
      return () => {
        clearInterval(timer)
        return Promise.resolve()
      }
    },
  }
}
