import { PostgresDialect, sql, type Kysely } from 'kysely'
import pg from 'pg'
import type { Logger } from 'pino'
import { SECOND } from '#shared/time/clock'
import type { ChangeListener, Engine, RawRow } from './engine'
import type { AllTables } from './tables'

const CHANNEL = 'deskhand_changes'
const RELAY_CHANNEL = 'deskhand_relay'
const RECONNECT_DELAY = 2 * SECOND
/** An advisory lock that every connection shares, so that a restore can ask to be alone. */
const IN_USE = 0x6465736b
/** A row can be a chunk of a file. */
const ROWS_PER_FETCH = 100
/**
 * By default both ends take hours to notice a machine that vanished. Until then, one that held a
 * company's counter would block its writers, and a listener would hear nothing.
 */
const PROBE_AFTER_SECONDS = 30

async function prepare(client: pg.ClientBase): Promise<void> {
  await client.query(`
    set tcp_keepalives_idle = ${PROBE_AFTER_SECONDS};
    set tcp_keepalives_interval = 5;
    select pg_advisory_lock_shared(${IN_USE})`)
}

async function* scan(transaction: Kysely<AllTables>, table: string): AsyncGenerator<RawRow> {
  await sql`declare scan no scroll cursor for select * from ${sql.id(table)}`.execute(transaction)
  for (;;) {
    const { rows } = await sql<RawRow>`fetch ${sql.lit(ROWS_PER_FETCH)} scan`.execute(transaction)
    yield* rows
    if (rows.length < ROWS_PER_FETCH) break
  }
  await sql`close scan`.execute(transaction)
}

async function keepOthersOut(connection: Kysely<AllTables>): Promise<boolean> {
  const lock = sql<{ taken: boolean }>`select pg_try_advisory_lock(${IN_USE}) as taken`
  return (await lock.execute(connection)).rows[0]?.taken === true
}

function listenTo(channel: string, config: pg.ClientConfig, log: Logger, listener: ChangeListener) {
  let client: pg.Client
  let retry: NodeJS.Timeout | undefined
  let stopped = false

  async function connect(): Promise<void> {
    client = new pg.Client(config)
    client.on('notification', ({ payload }) => {
      listener(payload ?? null)
    })
    client.on('error', (error) => {
      log.warn(error, 'lost the connection that listens for changes')
    })
    client.once('end', () => {
      if (!stopped) retry = setTimeout(() => void (connecting = connect()), RECONNECT_DELAY)
    })
    try {
      await client.connect()
      await client.query(`listen ${channel}`)
      // Whatever was announced while nobody listened is lost.
      listener(null)
    } catch (error) {
      log.warn(error, 'could not listen for changes')
      await client.end()
    }
  }

  let connecting = connect()
  return async () => {
    stopped = true
    clearTimeout(retry)
    await connecting
    await client.end()
  }
}

export function postgresEngine(connectionString: string, log: Logger): Engine {
  const config = {
    connectionString,
    connectionTimeoutMillis: 10 * SECOND,
    keepAlive: true,
    keepAliveInitialDelayMillis: PROBE_AFTER_SECONDS * SECOND,
  }
  // Versions, times and counts are `bigint` columns, and all far below 2^53.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it
  const pool = new pg.Pool({ ...config, types, onConnect: prepare })
  pool.on('error', (error) => {
    log.warn(error, 'lost an idle database connection')
  })
  // A connection that dies in use fails its query; without a listener it would end the process too.
  pool.on('connect', (client) =>
    client.on('error', (error) => {
      log.debug(error, 'a database connection failed')
    }),
  )

  return {
    dialect: new PostgresDialect({ pool }),
    rowId: 'ctid',
    snapshot: { isolationLevel: 'repeatable read', accessMode: 'read only' },
    claiming: (query) => query.forUpdate().skipLocked(),
    // Dead rows are left to autovacuum, and the log to the operator's retention.
    purge: () => Promise.resolve(true),
    scan,
    keepOthersOut,
    async announce(transaction, companyId) {
      await sql`select pg_notify(${CHANNEL}, ${companyId})`.execute(transaction)
    },
    listen: (listener) => listenTo(CHANNEL, config, log, listener),
    async relay(message) {
      await pool.query('select pg_notify($1, $2)', [RELAY_CHANNEL, message])
    },
    hearRelayed: (listener) =>
      listenTo(RELAY_CHANNEL, config, log, (message) => {
        if (message !== null) listener(message)
      }),
  }
}
